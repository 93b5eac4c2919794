import { LIMITS } from "../limits.ts";
import type { Move } from "./rules.ts";

// The stored form of accepted moves: "12?1-40 7?3,5 12>9" is two scouts and a remote.
// It keeps a course's 180,000 rescues near 1 KB each. Stored logs must stay readable, so only add to it.

const REMOTE = /^(\d{1,4})>(\d{1,4})$/;
const SCOUT = /^(\d{1,4})\?([\d,-]+)$/;
const RUN = /^(\d{1,3})(?:-(\d{1,3}))?$/;

function encodeRuns(students: number[]): string {
  let text = "";
  students.forEach((student, index) => {
    if (students[index - 1] !== student - 1) text += index === 0 ? student : `,${student}`;
    else if (students[index + 1] !== student + 1) text += `-${student}`;
  });
  return text;
}

function decodeRuns(text: string): number[] {
  const students: number[] = [];
  for (const run of text.split(",")) {
    const [, first, last = first] = RUN.exec(run) ?? [];
    if (first === undefined || students.length > LIMITS.students) throw new SyntaxError("Unreadable list of students");
    for (let student = Number(first); student <= Number(last); student++) students.push(student);
  }
  return students;
}

function decodeMove(text: string): Move {
  const remote = REMOTE.exec(text);
  if (remote) return { type: "remote", from_vertex: Number(remote[1]), to_vertex: Number(remote[2]) };
  const scout = SCOUT.exec(text);
  if (!scout) throw new SyntaxError("Unreadable move");
  return { type: "scout", vertex: Number(scout[1]), students: decodeRuns(scout[2]!) };
}

export function encodeMoves(moves: Move[]): string {
  return moves
    .map((move) =>
      move.type === "scout" ? `${move.vertex}?${encodeRuns(move.students)}` : `${move.from_vertex}>${move.to_vertex}`,
    )
    .join(" ");
}

export function decodeMoves(log: string): Move[] {
  return log === "" ? [] : log.split(" ").map(decodeMove);
}

/** Whether a log from outside can be decoded, and is no longer than a rescue may be. */
export function isMoveLog(log: string): boolean {
  const texts = log === "" ? [] : log.split(" ");
  let reports = 0;
  try {
    for (const text of texts) {
      const move = decodeMove(text);
      reports += move.type === "scout" ? move.students.length : 0;
      if (reports > LIMITS.reportsPerRescue) return false;
    }
  } catch {
    return false;
  }
  return texts.length <= LIMITS.movesPerRescue;
}
