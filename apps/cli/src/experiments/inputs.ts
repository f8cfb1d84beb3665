import { InputError } from "@parkland/coupler";
import { type Changes, type Request, withChanges } from "@parkland/experiments";
import { entriesOf, type Resources, type Scenario } from "@parkland/models";
import type { WeatherSeries } from "@parkland/quantities";
import { withWeatherFiles } from "../load-weather.ts";
import { digest, programDigest } from "./digest.ts";
import type { Case, Job } from "./job.ts";
import { findOwnModule, foreignUses, loadOwnCode, type OwnCode, type OwnModule } from "./own-code.ts";
import { toJson } from "./typed-json.ts";

/** Weather files hold daily records, known here by their digest, or normals, which become settings. */
interface Reading {
  readonly records?: string;
  readonly normals?: Pick<Scenario, "site" | "weather">;
}

function once<T>(known: Map<string, T>, key: string, make: () => T): T {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as T;
}

const settled = <T>(known: Map<string, Promise<T>>) =>
  Promise.all(Array.from(known.values(), (promise) => promise.catch(() => undefined)));

/** Turns changes into cases. Each weather file and each of the user's components is read once. */
export class Inputs {
  private readonly scenario: Scenario;
  private readonly folder: string;
  private readonly readings = new Map<string, Promise<Reading>>();
  private readonly modules = new Map<string, Promise<OwnModule | undefined>>();
  private readonly records = new Map<string, WeatherSeries>();

  /** @param folder What the paths in the changes are relative to. */
  constructor(scenario: Scenario, folder = ".") {
    this.scenario = scenario;
    this.folder = folder;
  }

  /** The case, or why it cannot be run. */
  async caseOf(changes: Changes): Promise<Case | InputError> {
    try {
      const changed = withChanges(this.scenario, changes);
      const { records, normals } = await this.weatherOf(changed);
      const scenario = normals ? { ...changed, ...normals, site: { ...normals.site, ...changed.site } } : changed;
      return { scenario, weather: records, code: await this.codeOf(scenario) };
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  async resourcesOf({ weather = "", code }: Case): Promise<Resources> {
    return { weather: this.records.get(weather), components: await loadOwnCode(code) };
  }

  jobOf(cases: readonly Case[], request: Request): Job {
    const keys = [...new Set(cases.flatMap(({ weather }) => weather ?? []))];
    const weather = Object.fromEntries(keys.map((key) => [key, this.records.get(key) as WeatherSeries]));
    return { request, cases, weather };
  }

  /**
   * Stands for all that decides the outcomes: the program, the scenario, the design and the files read so far.
   * Files count by their content and not their folder, which may differ from one machine to the next.
   */
  async fingerprint(design: unknown): Promise<string> {
    const own = new Set(foreignUses(this.scenario).map(({ use }) => use));
    const portable = JSON.stringify(this.scenario, (key, value) => {
      if (key === "files") return undefined;
      return own.has(value) ? value.split(/[/\\]/).at(-1) : value;
    });
    const code = (await settled(this.modules)).map((module) => module?.digest);
    return digest(toJson([programDigest(), portable, design, await settled(this.readings), code]));
  }

  private async codeOf(scenario: Scenario): Promise<OwnCode> {
    const code: [string, OwnModule][] = [];
    for (const { slot, use } of foreignUses(scenario)) {
      const module = await once(this.modules, `${slot} ${use}`, () => findOwnModule(slot, use, this.folder));
      if (module) code.push([use, module]);
    }
    return Object.fromEntries(code);
  }

  private async weatherOf({ model, weather, site }: Scenario): Promise<Reading> {
    if (entriesOf({ model, weather }, "weather")[0]?.use !== "records") return {};
    const place = Object.entries(site ?? {}).filter(([key]) => key === "latitude" || key === "altitude");
    const bare: Scenario = { model, weather, site: Object.fromEntries(place) };
    return once(this.readings, JSON.stringify(bare), async () => {
      const { scenario, weather: series } = await withWeatherFiles(bare, this.folder);
      if (!series) return { normals: { site: scenario.site, weather: scenario.weather } };
      const records = digest(toJson(series));
      this.records.set(records, series);
      return { records };
    });
  }
}
