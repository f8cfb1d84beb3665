import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

interface Props {
  readonly title: string;
  readonly detail?: string;
  /** Such as "2 changed". */
  readonly count?: string | false;
  /** Opens the section whenever it turns true: for a fault, or a search. */
  readonly demandsAttention?: boolean;
  readonly children: ComponentChildren;
}

/** A group of settings that folds away. Its fields exist only while it is open. */
export function Section({ title, detail, count, demandsAttention = false, children }: Props) {
  const [isOpen, setIsOpen] = useState(demandsAttention);
  useLayoutEffect(() => {
    if (demandsAttention) setIsOpen(true);
  }, [demandsAttention]);
  return (
    <details class="section" open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        <b>{title}</b> <span class="hint">{detail}</span> {count && <span class="badge changed">{count}</span>}
      </summary>
      {isOpen && children}
    </details>
  );
}
