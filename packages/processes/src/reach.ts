// Where several stands each own a patch, most plants have nothing on most patches. Work that visits only the plants
// on a patch grows with their number, and not with its square.
import type { Space } from "@parkland/coupler";

/** The patches on which a plant can have roots, claims or litter. */
export function patchesOf(name: string, { patches, confined }: Space): readonly number[] {
  return confined?.get(name) ?? Array.from({ length: patches }, (_, patch) => patch);
}

/**
 * For each patch, the entries of the plants that reach it, in their order.
 * @param names Of the plants, as `membersOf` gives them.
 * @param entries One for each plant, such as the copies behind an `each` port.
 */
export function byPatch<Entry>(names: readonly string[], entries: readonly Entry[], space: Space): Entry[][] {
  const lists = Array.from({ length: space.patches }, (): Entry[] => []);
  for (const [plant, entry] of entries.entries())
    for (const patch of patchesOf(names[plant], space)) lists[patch].push(entry);
  return lists;
}
