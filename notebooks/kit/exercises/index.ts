/** The exercises of every notebook, by number: "2.3" is the third in notebook 02. */
import { exercises as notebook01 } from "./01.js";
import { exercises as notebook02 } from "./02.js";
import { exercises as notebook03 } from "./03.js";
import { exercises as notebook04 } from "./04.js";
import { exercises as notebook05 } from "./05.js";
import { exercises as notebook06 } from "./06.js";
import { exercises as notebook07 } from "./07.js";
import { exercises as notebook08 } from "./08.js";
import { exercises as notebook09 } from "./09.js";
import { exercises as notebook10 } from "./10.js";
import { exercises as notebook11 } from "./11.js";
import { exercises as notebook12 } from "./12.js";
import { exercises as notebook13 } from "./13.js";
import { exercises as notebook14 } from "./14.js";
import type { Exercise } from "./kinds.js";

export const EXERCISES: Record<string, Exercise> = {
  ...notebook01,
  ...notebook02,
  ...notebook03,
  ...notebook04,
  ...notebook05,
  ...notebook06,
  ...notebook07,
  ...notebook08,
  ...notebook09,
  ...notebook10,
  ...notebook11,
  ...notebook12,
  ...notebook13,
  ...notebook14,
};
