import { formatDay, InputError, suggestion } from "@parkland/coupler";
import { Run } from "../live-run.ts";
import type { StartOptions } from "../paced-run.ts";
import { parseScenario, type Scenario } from "../scenario.ts";
import { entriesOf, findComponent } from "../slots.ts";
import type { Summary } from "../summary.ts";
import { say } from "../words/en.ts";
import { findVariables, type Grid, previewStates, type Variable } from "./variables.ts";
import { Forcing } from "./weather.ts";

/** Where a getter puts its answer. Left out, a new array is made. */
type Destination = { [index: number]: number; readonly length: number };

function filled(values: ArrayLike<number>, dest: Destination = new Float64Array(values.length)): Destination {
  if (dest.length !== values.length)
    throw new InputError(say("bmi-room", { room: dest.length, needed: values.length }));
  for (let i = 0; i < values.length; i++) dest[i] = values[i];
  return dest;
}

/**
 * Any scenario behind the CSDMS Basic Model Interface 2.0, with the names of its specification.
 * Time is in days since the start of the run's first day.
 */
export class Bmi {
  private model:
    | { run: Run; variables: ReadonlyMap<string, Variable>; grids: readonly Grid[]; endPreview(): void }
    | undefined;
  private readonly forcing = new Forcing();

  /** @param config A scenario, or a model's name. */
  initialize(config: Scenario | string, options: StartOptions = {}): void {
    this.finalize();
    const scenario = parseScenario(typeof config === "string" ? { model: config } : config);
    const components = { ...options.components };
    for (const { use } of entriesOf(scenario, "weather")) {
      components[use] = this.forcing.over(findComponent("weather", use, components));
    }
    const run = new Run(scenario, { ...options, components });
    this.model = { run, ...findVariables(run.simulation), endPreview: previewStates(run) };
  }

  update(): void {
    this.update_until(this.get_current_time() + 1);
  }

  update_until(time: number): void {
    const [now, end] = [this.get_current_time(), this.get_end_time()];
    if (!Number.isInteger(time) || time < now || time > end) throw new InputError(say("bmi-time", { time, now, end }));
    if (time === now) return;
    const { run, endPreview } = this.initialized();
    this.forcing.checkTogether();
    endPreview();
    run.advanceTo(formatDay(run.setup.period.first + now));
    this.forcing.review(run.simulation);
    this.forcing.clear();
    run.advanceTo(formatDay(run.setup.period.first + time - 1));
  }

  finalize(): void {
    this.model = undefined;
    this.forcing.clear();
  }

  get_component_name = (): string => `Parkland ${this.initialized().run.scenario.model}`;
  get_input_item_count = (): number => this.get_input_var_names().length;
  get_output_item_count = (): number => this.get_output_var_names().length;
  get_input_var_names = (): string[] => this.get_output_var_names().filter((name) => this.variable(name).role);
  get_output_var_names = (): string[] => [...this.initialized().variables.keys()];

  get_var_grid = (name: string): number => this.variable(name).grid;
  get_var_type = (name: string): string => this.variable(name) && "float64";
  get_var_units = (name: string): string => this.variable(name).units;
  get_var_itemsize = (name: string): number => this.variable(name).values.BYTES_PER_ELEMENT;
  get_var_nbytes = (name: string): number => this.variable(name).values.byteLength;
  get_var_location = (name: string): string => this.variable(name) && "node";

  get_start_time = (): number => 0;
  get_current_time = (): number => this.timeAfter(this.initialized().run.simulation.clock.day);
  get_end_time = (): number => this.timeAfter(this.initialized().run.setup.period.last);
  get_time_units = (): string => "d";
  get_time_step = (): number => 1;

  get_value = (name: string, dest?: Destination): Destination => filled(this.variable(name).values, dest);
  /** Follows the model from day to day. Change values with `set_value`, which keeps the books. */
  get_value_ptr = (name: string): Float64Array => this.variable(name).values;

  get_value_at_indices(name: string, dest: Destination | undefined, inds: ArrayLike<number>): Destination {
    const { values } = this.variable(name);
    return filled(
      this.checked(name, inds).map((index) => values[index]),
      dest,
    );
  }

  set_value(name: string, src: ArrayLike<number>): void {
    this.set_value_at_indices(name, [...this.variable(name).values.keys()], src);
  }

  set_value_at_indices(name: string, inds: ArrayLike<number>, src: ArrayLike<number>): void {
    const { run } = this.initialized();
    const { values, units, role, isStock } = this.variable(name);
    const indices = this.checked(name, inds);
    if (!role) throw new InputError(say("bmi-computed", { name }));
    if (src?.length !== indices.length || !Array.from(src).every(Number.isFinite))
      throw new InputError(say("bmi-values", { name, count: indices.length }));
    if ((isStock || (role === "weather" && !units.startsWith("degC"))) && Array.from(src).some((value) => value < 0))
      throw new InputError(say("bmi-negative", { name }));
    if (role === "weather") for (const value of Array.from(src)) Forcing.check(name, value);
    const added = run.simulation.intervene(() => {
      for (const [i, index] of indices.entries()) {
        if (role === "weather") this.forcing.set(name, values, index, src[i]);
        values[index] = src[i];
      }
    });
    for (const [element, amount] of added) run.otherFlows.add(element, "setFromOutside", amount);
  }

  get_grid_type = (grid: number): string => (this.axes(grid).length === 0 ? "scalar" : "rectilinear");
  get_grid_rank = (grid: number): number => this.axes(grid).length;
  get_grid_size = (grid: number): number => this.axes(grid).reduce((size, axis) => size * axis.length, 1);
  get_grid_node_count = (grid: number): number => this.get_grid_size(grid);
  get_grid_x = (grid: number, x?: Destination): Destination => filled(this.axes(grid).at(-1) ?? lacks(grid, "x"), x);
  get_grid_y = (grid: number, y?: Destination): Destination => filled(this.axes(grid).at(-2) ?? lacks(grid, "y"), y);

  get_grid_shape(grid: number, shape?: Destination): Destination {
    const lengths = this.axes(grid).map((axis) => axis.length);
    return filled(lengths, shape ?? new Int32Array(lengths.length));
  }

  // The specification asks for these of uniform, three-dimensional or unstructured grids, and Parkland has none.
  get_grid_z = (grid: number): never => lacks(grid, "z");
  get_grid_spacing = (grid: number): never => lacks(grid, "uniform spacing");
  get_grid_origin = (grid: number): never => lacks(grid, "origin");
  get_grid_edge_count = (grid: number): never => lacks(grid, "edges");
  get_grid_edge_nodes = (grid: number): never => lacks(grid, "edges");
  get_grid_face_count = (grid: number): never => lacks(grid, "faces");
  get_grid_face_edges = (grid: number): never => lacks(grid, "faces");
  get_grid_face_nodes = (grid: number): never => lacks(grid, "faces");
  get_grid_nodes_per_face = (grid: number): never => lacks(grid, "faces");

  /** Not part of the BMI: the yearly results and the balances so far. */
  summary(): Summary {
    return this.initialized().run.summary();
  }

  private initialized() {
    if (!this.model) throw new InputError(say("bmi-not-running"));
    return this.model;
  }

  private timeAfter(day: number): number {
    return day + 1 - this.initialized().run.setup.period.first;
  }

  private variable(name: string): Variable {
    const { variables } = this.initialized();
    const variable = variables.get(name);
    if (!variable)
      throw new InputError(say("bmi-variable", { name, advice: suggestion(`${name}`, [...variables.keys()]) }));
    return variable;
  }

  private checked(name: string, inds: ArrayLike<number>): number[] {
    const { length } = this.variable(name).values;
    const isIndex = (index: number) => Number.isInteger(index) && index >= 0 && index < length;
    if (inds?.length === undefined || !Array.from(inds).every(isIndex))
      throw new InputError(say("bmi-indices", { name, last: length - 1 }));
    return Array.from(inds);
  }

  /** The slowest axis first. */
  private axes(grid: number): (readonly number[])[] {
    const { grids } = this.initialized();
    if (!grids[grid]) throw new InputError(say("bmi-grid", { grid, last: grids.length - 1 }));
    return [grids[grid].y, grids[grid].x].filter((axis) => axis !== undefined);
  }
}

function lacks(grid: number, what: string): never {
  throw new InputError(say("bmi-grid-lacks", { grid, what }));
}
