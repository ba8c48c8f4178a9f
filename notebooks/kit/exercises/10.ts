import { type Exercise, numberExercise } from "./kinds.js";

const { cos, sin } = Math;

/** ∫ sin(2x)/(1 + x) dx and ∫ cos(2x)/(1 + x) dx from 0 to ∞, by mpmath. */
const [SINE_PART, COSINE_PART] = [0.399020988594184, 0.144545303037332];

/** The principal value of ∫ sin(x)/(x − 2) dx from 0 to 4, which is 2 cos 2 Si 2, and the tail from 4 on, by mpmath. */
const [NEAR_POLE, BEYOND] = [-1.33617506329634, -0.370209769808974];

export const exercises: Record<string, Exercise> = {
  "10.1": numberExercise({
    given: {},
    answer: () => cos(1) * SINE_PART + sin(1) * COSINE_PART,
    relTol: 1e-3,
    slips: [
      { gives: () => SINE_PART, say: "That is the integral without the phase. Expand sin(2x + 1) first." },
      { gives: () => cos(1) * SINE_PART, say: "That is the sine's share. Add the cosine's." },
      { gives: () => SINE_PART + COSINE_PART, say: "The two integrals need their factors, cos 1 and sin 1." },
      { gives: () => sin(1) * SINE_PART + cos(1) * COSINE_PART, say: "Swap the factors: cos 1 goes with sin 2x." },
      { gives: () => cos(1) * SINE_PART - sin(1) * COSINE_PART, say: "In sin(A + B) the two terms are added." },
    ],
    praise: "Any wave of one frequency is a sine plus a cosine.",
    nudge: "Did both calls of integrate get omega: 2?",
  }),

  "10.2": numberExercise({
    given: { omega: 4 },
    answer: () => 1 / 4,
    slips: [
      { gives: () => 0, say: "The total swings between 0 and ½, and is never negative. Where is the centre?" },
      { gives: () => 1 / 2, say: "That is the area of one half-cycle, and the top of the swing." },
    ],
    praise: "For a constant f, one point gives the Abel limit exactly.",
  }),

  "10.3": numberExercise({
    given: {},
    answer: () => NEAR_POLE + BEYOND,
    relTol: 1e-3,
    slips: [
      { gives: () => NEAR_POLE, say: "That is the folded part. Add the tail from 4 on." },
      { gives: () => BEYOND, say: "That is the tail from 4 on. Add the folded part." },
      {
        gives: () => NEAR_POLE / 2 + BEYOND,
        say: "The folded part is half what it should be: divide h(c + u) − h(c − u) by u, not by 2u.",
      },
      { gives: () => BEYOND - NEAR_POLE, say: "The folded part has the wrong sign: it is h(c + u) − h(c − u)." },
    ],
    praise: "Integrals of this form are called Hilbert transforms.",
    nudge: "Integrate the folded part from u = 0 to 2 with omega: 0, and start the tail at x = 4.",
  }),
};
