/**
 * Light absorbed by a stand, as a share of what a closed canopy of the same trees absorbs (Conijn 1995, Eq. 3.2, Fig. 3.4).
 * The figure is lost. Between solitary trees and a closed canopy this curve leaves the straight line smoothly and ends at 1.
 */
export function relativeAbsorption(cover: number, solitaryCover: number, solitaryGain: number): number {
  if (cover >= 1) return 1;
  if (cover <= solitaryCover) return solitaryGain * cover;
  const gap = 1 - solitaryGain * solitaryCover;
  return 1 - gap * ((1 - cover) / (1 - solitaryCover)) ** ((solitaryGain * (1 - solitaryCover)) / gap);
}

/** Share of the PAR that a closed canopy absorbs or reflects (Conijn 1995, Eq. 3.1 and 3.3). */
export function closedCanopyParLoss(intercepted: number, reflection: number): number {
  return (1 - reflection) * intercepted + reflection;
}

/** Share of the short-wave radiation that a closed canopy absorbs or reflects (Conijn 1995, Eq. 3.8b-d). */
export function closedCanopyShortwaveLoss(intercepted: number, albedo: number): number {
  const reflection = albedo * intercepted;
  return (1 - reflection) * intercepted + reflection;
}
