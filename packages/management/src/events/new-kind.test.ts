import { optional } from "@parkland/coupler";
import { askedBy, defineComponent, rain } from "@parkland/quantities";
import { runAlone } from "@parkland/testkit";
import { expect, test, vi } from "vitest";

// The steps are made from the kinds as the package loads. Test files share modules, so this one takes its own copy.
vi.resetModules();
const { eventKinds } = await import("./kinds.ts");
const sent = (unit, most) => ({ type: "number", unit, range: [0, most], isSent: true, description: "" });
eventKinds.wetting = { fields: { ...eventKinds.burning.fields, share: sent("-", 1), amount: sent("mm", 200) } };
const { events } = await import("./index.ts");
vi.resetModules();

const answering = (unit) =>
  defineComponent({
    id: "answering",
    slot: "soil-water",
    description: "",
    parameters: {},
    state: { heard: { description: "", unit, shape: "field" } },
    steps: { hear: { reads: { rain, amount: optional(askedBy("wetting", "amount", unit)) } } },
    create: ({ ports, state }) => ({ hear: () => state.heard.set(ports.amount) }),
  });
const wetting = (...list) => ({ events: list.map((event) => ({ kind: "wetting", ...event })) });
const beside = (component, parameters) =>
  runAlone(component, { days: 4, neighbours: [{ component: events, parameters }] });

test("a new kind reaches the component that answers it, by date and by rule", () => {
  const byRule = { when: "rain >= 0", date: "01-04", until: "01-04", amount: 7 };
  const { state, notices } = beside(
    answering("mm"),
    wetting({ date: "01-02", amount: 10 }, { date: "01-02", amount: 5 }, byRule),
  );
  expect(state.heard).toEqual([0, 15, 0, 7]);
  expect(notices.map(({ code }) => code)).toEqual(["rule-acted"]);
});

test("a share takes its part of what is left", () => {
  const half = { date: "01-01", share: 0.5 };
  expect(runAlone(events, { days: 2, parameters: wetting(half, half) }).daily["wetting.share"]).toEqual([0.75, 0]);
});

test("one that nobody answers gets a caution", () => {
  const parameters = wetting({ date: "01-02", amount: 10 });
  const { notices } = runAlone(events, { days: 4, parameters, without: ["wetting.amount", "wetting.share"] });
  expect(notices).toMatchObject([{ code: "event-not-acted-on", message: expect.stringContaining("answers it") }]);
});

test("an answer in another unit is refused", () => {
  expect(() => beside(answering("m"), wetting({ date: "01-02", amount: 10 }))).toThrow(/wetting\.amount/);
});

test.each(Object.entries(eventKinds))("the usual %s is a valid event", (kind, { usual }) => {
  expect(events.parameters.events.schema().safeParse([{ kind, date: "2003-01-01", ...usual }]).error).toBeUndefined();
});
