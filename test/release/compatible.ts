/** Compiles only while today's types can stand in for those of release 1. `exports.test.ts` compiles it. */
import type * as Library from "longtail";
import type * as Formulas from "longtail/formula";
import type * as Notebook from "longtail/notebook";
import type * as Released from "./1/api.js";

type Assignable<From extends To, To> = From;

/** Today's functions take what the released ones took, and give what they gave. */
export type Functions = Assignable<typeof Notebook, typeof Released>;

type Old = [
  Released.Amplitude,
  Released.Weight,
  Released.Result,
  Released.IntegrateOptions,
  Released.Transform,
  Released.TailOptions,
  Released.TailSum,
  Released.CharacteristicFunction,
  Released.Distribution,
  Released.Formula,
  Released.Dissection,
];
type AtEachEntry = [
  Library.Amplitude,
  Library.Weight,
  Library.Result,
  Library.IntegrateOptions,
  Library.Transform,
  Library.TailOptions,
  Library.TailSum,
  Library.CharacteristicFunction,
  Library.Distribution,
  Formulas.Formula,
  Notebook.Dissection,
];
type InNotebook = [
  Notebook.Amplitude,
  Notebook.Weight,
  Notebook.Result,
  Notebook.IntegrateOptions,
  Notebook.Transform,
  Notebook.TailOptions,
  Notebook.TailSum,
  Notebook.CharacteristicFunction,
  Notebook.Distribution,
  Notebook.Formula,
  Notebook.Dissection,
];

/** A program may make a value of an exported type, or be handed one: so neither a wider type nor a narrower will do. */
export type Made = Assignable<Old, AtEachEntry & InNotebook>;
export type Handed = Assignable<AtEachEntry | InNotebook, Old>;
