import { useRef } from "preact/hooks";
import { openFiles } from "../state/files.ts";

export function FileButton({ label }: { readonly label: string }) {
  const input = useRef<HTMLInputElement>(null);
  const open = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    void openFiles([...(currentTarget.files ?? [])]);
    // Otherwise choosing the same file again, after mending it, would do nothing.
    currentTarget.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" multiple hidden onChange={open} />
    </>
  );
}
