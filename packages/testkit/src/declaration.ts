import {
  asLink,
  type Parameter,
  type Provenance,
  parseSetting,
  type Quantity,
  type StateVariable,
} from "@parkland/coupler";
import * as vocabulary from "@parkland/quantities";
import { type Component, SLOTS, testHost } from "@parkland/quantities";
import { type Finding, messageOf } from "./finding.ts";

const SHAPES = ["field", "patch", "layer", "patch-layer"];
const ORIGINS = Object.keys({
  printed: 0,
  derived: 0,
  elsewhere: 0,
  estimated: 0,
  calibrated: 0,
  setting: 0,
} satisfies Record<Provenance, 0>);
/** A scenario uses these keys beside a component's parameters. */
const RESERVED = ["use", "name"];

const isText = (value: unknown) => typeof value === "string" && value.trim() !== "";
const isMapping = (value: unknown): value is object => typeof value === "object" && value !== null;
const isQuantity = (value: unknown): value is Quantity => isMapping(value) && "shape" in value && "kind" in value;

function* parameterProblems(name: string, declared: Parameter): Generator<string> {
  if (RESERVED.includes(name)) yield "has a name that scenarios reserve";
  if (typeof declared?.schema !== "function") return yield "is not made with parameter.number() or the like";
  if (!isText(declared.description)) yield "has no description";
  if (!ORIGINS.includes(declared.from)) yield `needs "from": one of ${ORIGINS.join(", ")}`;
  if (["number", "integer", "list", "table"].includes(declared.kind)) {
    if (!isText(declared.unit)) yield 'has no unit (write "-" for none)';
    if (!(declared.range && declared.range[0] <= declared.range[1])) return yield "needs a range [min, max]";
  }
  try {
    parseSetting(declared.schema(), declared.value, ["it"]);
  } catch (error) {
    yield `refuses its own default: ${messageOf(error).replace(/\.$/, "")}`;
  }
}

/** `actsWhen` must name real options, and choices that they have. Only `models` knows those of the site. */
function* conditionProblems({ actsWhen = {} }: Parameter, siblings: Component["parameters"]): Generator<string> {
  const ofSite = Object.entries<Parameter>(testHost.siteParameters ?? {}).map(
    ([name, declared]) => [`site.${name}`, declared] as const,
  );
  const options = new Map([...Object.entries(siblings), ...ofSite]);
  for (const [name, choices] of Object.entries(actsWhen)) {
    if (name.startsWith("site.") && !testHost.siteParameters) continue;
    const option = options.get(name);
    if (typeof option?.schema !== "function")
      yield `acts under "${name}", which is no parameter of the component or the site`;
    else if (!Array.isArray(choices) || choices.length === 0)
      yield `needs a list of the choices of "${name}" under which it acts`;
    else {
      for (const choice of choices)
        if (!option.schema().safeParse(choice).success) yield `acts under ${name}=${choice}, which cannot be chosen`;
    }
  }
}

function* measureProblems(declared: Partial<StateVariable> | undefined): Generator<string> {
  if (!isText(declared?.description)) yield "has no description";
  if (!isText(declared?.unit)) yield 'has no unit (write "-" for none)';
  if (!SHAPES.includes(declared?.shape ?? "")) yield `needs a shape: one of ${SHAPES.join(", ")}`;
  if (!declared?.stock) return;
  const { element, content } = declared.stock;
  if (!isText(element?.name)) yield "is a stock of no element";
  else if (content === undefined && declared.unit !== element.unit)
    yield `is a stock of ${element.name}, so it needs the unit ${element.unit} or a "content" that converts to it`;
}

function* portProblems(quantity: Quantity | undefined): Generator<string> {
  if (!isQuantity(quantity)) return yield "holds no quantity";
  yield* measureProblems(quantity);
  const meaning = ({ unit, shape, kind, classes, perMemberOf, flow }: Quantity) =>
    JSON.stringify([unit, shape, kind, classes, perMemberOf, flow]);
  const shared = Object.values<unknown>(vocabulary).find((known) => isQuantity(known) && known.name === quantity.name);
  if (isQuantity(shared) && meaning(shared) !== meaning(quantity))
    yield `redefines the shared quantity ${quantity.name}, which it should import`;
}

function* problemsOf(component: Component): Generator<string> {
  const absent = (["parameters", "state", "steps"] as const).find((key) => !isMapping(component?.[key]));
  if (absent) return yield `The component has no "${absent}"`;
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(component.id ?? "") || component.id === "none")
    yield 'The id must be lower-case words joined by hyphens, and not "none"';
  if (!SLOTS.some((slot) => slot === component.slot)) yield `The slot must be one of ${SLOTS.join(", ")}`;
  if (!isText(component.description)) yield "The component has no description";
  if (typeof component.create !== "function") yield 'The component has no function "create"';
  for (const [name, declared] of Object.entries(component.parameters))
    for (const problem of [
      ...parameterProblems(name, declared),
      ...conditionProblems(declared ?? {}, component.parameters),
    ])
      yield `The parameter "${name}" ${problem}`;
  for (const [name, declared] of Object.entries(component.state))
    for (const problem of measureProblems(declared)) yield `The state variable "${name}" ${problem}`;
  for (const [name, step] of Object.entries(component.steps)) {
    for (const [port, use] of Object.entries({ ...step?.reads, ...step?.writes })) {
      for (const problem of portProblems(isMapping(use) ? asLink(use).quantity : undefined))
        yield `The port "${port}" of the step "${name}" ${problem}`;
    }
  }
}

export function checkDeclaration(component: Component): Finding[] {
  return Array.from(problemsOf(component), (problem) => ({ check: "declaration", problem: `${problem}.` }));
}

/**
 * The ledger cannot fault a component that keeps no account. One that gives off or takes up an element must
 * declare a stock of it, or that it conserves it. Management holds nothing: what it spreads comes from outside.
 */
export function checkAccounts({ slot, state, steps, conserves = [] }: Component): Finding[] {
  const kept = [...conserves, ...Object.values(state).flatMap(({ stock }) => stock?.element ?? [])];
  const unbooked = new Map<string, string>();
  for (const use of Object.values(steps).flatMap(({ writes = {} }) => Object.values(writes))) {
    const { quantity, each } = asLink(use);
    const { flow, name } = quantity;
    const isOwn = (end: string) => end === slot || (end === "member" && !each && slot !== "management");
    if (flow && (isOwn(flow.from) || isOwn(flow.to)) && !kept.some((element) => element.name === flow.element.name))
      unbooked.set(flow.element.name, name);
  }
  return Array.from(unbooked, ([element, flow]) => ({
    check: "conservation",
    problem: `It writes ${flow} but keeps no account of ${element}. Mark a state variable as its stock, or list it in "conserves".`,
  }));
}
