import { InputError, SimulationError } from "@parkland/coupler";

/** The code of an error of Node's, such as ENOENT. Any other error is thrown on, though our own have codes too. */
export function systemCode(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined || error instanceof InputError || error instanceof SimulationError) throw error;
  return code;
}
