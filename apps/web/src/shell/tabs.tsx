import { TABS, type Tab, tab } from "../state/view.ts";

const ORDER = Object.keys(TABS) as Tab[];

function onKeyDown({ key }: KeyboardEvent): void {
  const at = ORDER.indexOf(tab.value);
  const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % ORDER.length, Home: 0, End: -1 }[key];
  if (target === undefined) return;
  tab.value = ORDER.at(target) as Tab;
  document.getElementById(`tab-${tab.value}`)?.focus();
}

export function Tabs() {
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {ORDER.map((id) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={id === tab.value}
          aria-controls="view"
          tabIndex={id === tab.value ? 0 : -1}
          onClick={() => {
            tab.value = id;
          }}
        >
          {TABS[id]}
        </button>
      ))}
    </div>
  );
}
