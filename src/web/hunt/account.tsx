import { useRef } from "preact/hooks";
import { Failure, useAction } from "../shared/loading.tsx";
import { onSubmit } from "../shared/widgets.tsx";
import { hunt, signIn, signOut } from "./session.ts";
import type { User } from "./types.ts";

function SignIn() {
  const action = useAction();
  const submit = onSubmit(({ id, secret }) => action.run(() => signIn(id!, secret!).then(() => location.reload())));
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        You are playing as a guest, and only this browser has your progress. If your teacher gave you an account, sign
        in: what you have won comes along.
      </p>
      <label>
        Client id
        <input name="id" autocomplete="username" required />
      </label>
      <label>
        Client secret
        <input name="secret" type="password" autocomplete="current-password" required />
      </label>
      <Failure error={action.error} />
      <button type="submit" class="primary" disabled={action.busy}>
        Sign in
      </button>
    </form>
  );
}

export function Account({ user, onChange }: { user: User; onChange(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const saving = useAction();
  const save = onSubmit(({ nickname }) =>
    saving.run(async () => {
      await hunt("/api/settings", { body: { nickname } });
      onChange();
      dialog.current!.close();
    }),
  );
  const leave = () => {
    signOut();
    location.reload();
  };
  return (
    <>
      <button type="button" class="account" aria-haspopup="dialog" onClick={() => dialog.current!.showModal()}>
        <bdi>{user.nickname || (user.isAnonymous ? "Name or sign in" : "Choose a nickname")}</bdi>
      </button>
      <dialog ref={dialog} class="card" aria-label="Your account">
        <div class="row spread">
          <h2>Your account</h2>
          <button type="button" class="quiet" onClick={() => dialog.current!.close()}>
            Close
          </button>
        </div>
        <form class="inline" onSubmit={save}>
          <label>
            Nickname, shown on the leaderboard
            <input name="nickname" defaultValue={user.nickname} autocomplete="nickname" />
          </label>
          <button type="submit" disabled={saving.busy}>
            Save
          </button>
        </form>
        <Failure error={saving.error} />
        <hr />
        {user.isAnonymous ? (
          <SignIn />
        ) : (
          <button type="button" onClick={leave}>
            Sign out
          </button>
        )}
      </dialog>
    </>
  );
}
