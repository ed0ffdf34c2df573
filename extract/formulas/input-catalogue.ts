import type { Input } from '../../schema/types.generated.ts';

const QUANTITIES: Readonly<Record<string, readonly [unit: string | null, description: string]>> = {
  b: ['mm', 'Width of the supported member; at a ridge, of the ridge beam.'],
  e: ['mm', 'Eccentricity of a horizontal force: its height above the contact face.'],
  f: ['mm', 'Eccentricity of a lifting force: its distance from the upright flange.'],
  B: ['mm', 'Width of the members that the connector joins.'],
  B_H: ['mm', 'Width of the header.'],
  e_J: ['mm', 'Eccentricity of the force from the fasteners in the joist.'],
  e_H: ['mm', 'Eccentricity of the force from the face of the header.'],
  a_F1: ['mm', 'Lever arm of F1, from the wall.'],
  b_bolt: ['mm', 'Lever arm for the moment about y on the bolts, as noted under the capacity table.'],
  e_bolt: ['mm', 'Lever arm for the moment about x on the bolts, as noted under the capacity table.'],
  b_rafter: ['mm', 'Width of the rafter.'],
  h_contact: ['mm', 'Height over which rafter and ridge beam touch.'],
  alpha: ['°', 'Roof pitch.'],
  d: ['mm', 'Diameter of the nail.'],
  t_pen: ['mm', 'Length of profiled shank in the timber.'],

  n: [null, 'Number of nails in the upright flange.'],
  n_J: [null, 'Number of screws in the joist.'],
  n_H: [null, 'Number of fasteners in the header or column.'],
  n_bolt: [null, 'Number of bolts that share the load.'],

  kmod: [null, 'Modification factor for load duration and service class (EN 1995-1-1, table 3.1).'],
  gamma_M: [null, 'Partial factor for timber and its connections.'],
  gamma_M_steel: [null, 'Partial factor for steel.'],
  rho_k: ['kg/m³', 'Characteristic density of the timber.'],
  f_c_90_k: ['N/mm²', 'Characteristic compressive strength across the grain.'],
  f_h_J_k: ['N/mm²', 'Characteristic embedment strength of the joist.'],
  f_ax_k: ['N/mm²', 'Characteristic withdrawal parameter of the nail.'],

  R_lat: ['kN', 'Characteristic lateral capacity of one fastener.'],
  R_ax: ['kN', 'Characteristic withdrawal capacity of one fastener.'],
  R_lat_v: ['kN', 'Characteristic lateral capacity of one nail in the upright flange.'],
  R_lat_h: ['kN', 'Characteristic lateral capacity of one nail in the level flange.'],
  R_lat_bolt: ['kN', 'Characteristic lateral capacity of one bolt.'],
  F_bolt: ['kN', 'Characteristic axial capacity of the bolt.'],
  F_anchor: ['kN', 'Characteristic capacity of the anchor in the concrete.'],
  F_ax_Rk: ['N', 'Characteristic withdrawal capacity of one nail.'],
  F_J: ['kN', 'Support reaction of the joist.'],
  M_v: ['kN·mm', 'Moment on a header that carries a joist on one side.'],

  R_k: ['kN', 'A capacity whose basis is characteristic.'],
  R_k_mod: ['kN', 'A capacity whose basis is modified: k_mod is included.'],
  R_k_timber: ['kN', 'The characteristic capacity for timber failure.'],
  R_k_steel: ['kN', 'The characteristic capacity for steel failure.'],
};

const LOAD_OR_RESISTANCE = /^([FR])(\d(?:_\d|_[a-z]+)?|[XYZ]|tension|compression)$/;

/** What a name in an expression means; undefined for a name that has no place there. */
export function knownInput(name: string): Input | undefined {
  const quantity = Object.hasOwn(QUANTITIES, name) ? QUANTITIES[name] : undefined;
  if (quantity) return { name, unit: quantity[0], description: quantity[1] };
  const [, letter, direction] = LOAD_OR_RESISTANCE.exec(name) ?? [];
  if (!direction) return undefined;
  const force = `F${direction.replace(/_(?=\d)/, ' or F')}`;
  const description = letter === 'F' ? `Design load ${force}.` : `Design resistance to ${force}.`;
  return { name, unit: 'kN', description };
}
