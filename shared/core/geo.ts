import * as z from 'zod';

export const latLonSchema = z.object({
  lat: z.number().min(-90).max(90),
  lon: z.number().min(-180).max(180),
});

export { type LatLon, METRES_PER_DEGREE, metresBetween, pointAlong, RADIANS_PER_DEGREE } from './distance.ts';
