import { markup } from '../../output/html.ts';

/** A section through a member on its support, with b, e and f as the dataset defines them. The forces are bare lines of action. */
export const GEOMETRY_SKETCH = markup`<svg class="sketch geometry" viewBox="0 0 200 128" role="img" aria-label="b is the width of the member, e the height of a horizontal force above the contact face, and f the distance of a lifting force from the upright flange">
<g class="timber"><path class="front" d="M14,100H186V114H14Z"/></g>
<g class="member"><path class="front" d="M76,30H132V100H76Z"/></g>
<g class="connector"><path class="front" d="M132,62h3V97h30v3H132Z"/></g>
<g class="measure"><path stroke-dasharray="5 2 1 2" d="M34,46H132M108,10V100"/>
<path d="M46,46V100M42,50l8,-8M42,104l8,-8M108,18H132M132,12V30M104,22l8,-8M128,22l8,-8M76,84H132M72,88l8,-8M128,88l8,-8"/>
<text x="38" y="77">e</text><text x="120" y="13">f</text><text x="93" y="80">b</text></g></svg>`;
