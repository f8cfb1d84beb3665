/** The daily weather columns, under the names of the plain CSV format. */
export const WEATHER_VARIABLES = ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind"] as const;
export type WeatherVariable = (typeof WEATHER_VARIABLES)[number];

/** Daily weather records, as read from files. Plain data, so that it can be sent to a worker. */
export interface WeatherSeries {
  /** Names the files in messages. */
  readonly source: string;
  /** Day numbers. Every day between has a place in each column. */
  readonly first: number;
  readonly last: number;
  /** In mm, °C, MJ/m²/d, kPa and m/s at 2 m; NaN where a day has no value. */
  readonly columns: { readonly [V in WeatherVariable]?: Float64Array };
  /** Where the files say that the station is. */
  readonly latitude?: number;
  readonly altitude?: number;
  /** Whatever was converted, estimated or filled in. */
  readonly notes?: readonly string[];
}
