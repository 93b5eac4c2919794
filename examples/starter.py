#!/usr/bin/env python3
"""A small Rescue solver to start from. It needs only Python 3.8 or later.

    python3 starter.py http://127.0.0.1:8787                    practice on a local server
    python3 starter.py URL --token TOKEN                        practice anywhere
    python3 starter.py URL --token TOKEN --ranked --count 5     ranked rescues: each instance counts, once
"""
import argparse
import heapq
import json
import sys
import time
import urllib.error
import urllib.request
import uuid


class Refused(Exception):
    pass


class Server:
    def __init__(self, url, token, ranked):
        self.root = url.rstrip("/") + ("" if ranked else "/api")
        # Cloudflare's Browser Integrity Check refuses urllib's own User-Agent.
        self.headers = {"User-Agent": "quarry-starter", "Content-Type": "application/json"}
        if token:
            self.headers["Authorization"] = "Bearer " + token.strip()

    def call(self, path, body=None):
        """GET, or POST if there is a body. The key makes it safe to send a move again."""
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.root + path, data, {**self.headers, "Idempotency-Key": str(uuid.uuid4())})
        for wait in (1, 2, 4, 0):
            try:
                with urllib.request.urlopen(request, timeout=60) as response:
                    return json.load(response)
            except urllib.error.HTTPError as error:
                if error.code < 500 and error.code != 429:
                    raise Refused(error.read().decode()) from None
                failure = error
            except OSError as error:
                failure = error
            time.sleep(wait)
        sys.exit(f"Cannot use {self.root}: {failure}")


def paths_home(graph, home):
    """Dijkstra. Gives each vertex's next step towards home, nearest vertices first."""
    neighbours = {vertex: [] for vertex in range(1, graph["n"] + 1)}
    for u, v, weight in graph["edges"]:
        neighbours[u].append((v, weight))
        neighbours[v].append((u, weight))
    step, queue = {}, [(0, home, None)]
    while queue:
        distance, vertex, towards = heapq.heappop(queue)
        if vertex not in step:
            step[vertex] = towards
            for neighbour, weight in neighbours[vertex]:
                heapq.heappush(queue, (distance + weight, neighbour, vertex))
    return step


def play(server):
    try:
        server.call("/start", {})
    except Refused as refusal:
        if "#active-rescue" not in str(refusal):
            raise
    state = server.call("/state?graph=true")  # After a crash, this has the moves made so far.
    home, step = state["home"], paths_home(state["graph"], state["home"])
    votes = {vertex: 0 for vertex in step if vertex != home}
    bots = {vertex: 0 for vertex in step}  # Those that have been found, by where they are now.

    def observe(move):
        if move["type"] == "scout":
            votes[move["vertex"]] = sum(move["reports"].values())
        else:
            votes.pop(move["from_vertex"], None)
            bots[move["from_vertex"]] = 0
            bots[move["to_vertex"]] += move["bots_remoted"]

    def make(moves):
        for move, result in zip(moves, server.call("/moves", {"moves": moves})["results"]):
            if "error" in result:
                raise Refused(json.dumps(result))
            observe({**move, **result})

    def remote(vertex):
        make([{"type": "remote", "from_vertex": vertex, "to_vertex": step[vertex]}])

    for move in state["moves"]:
        observe(move)
    if not state["moves"]:
        make([{"type": "scout", "vertex": vertex, "students": list(range(1, state["k"] + 1))} for vertex in votes])
    while sum(bots.values()) < state["l"]:
        remote(max(votes, key=votes.get))
    for vertex in reversed(step):
        if vertex != home and bots[vertex]:
            remote(vertex)
    print(f"{state['city']}: {server.call('/end', {})['score']:.2f}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("url")
    parser.add_argument("--token")
    parser.add_argument("--ranked", action="store_true")
    parser.add_argument("--count", type=int, default=1)
    options = parser.parse_args()
    try:
        for _ in range(options.count):
            play(Server(options.url, options.token, options.ranked))
    except Refused as refusal:
        sys.exit(f"Refused: {refusal}")
