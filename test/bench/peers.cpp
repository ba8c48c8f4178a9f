// Runs GSL's QAWF and Boost's Ooura rule on the cases that peers.ts writes to cases.inc.
//   peers check       prints, for each case: success, value and evaluations for QAWF, patched QAWF and Boost
//   peers time MASK   prints, for each case: seconds per call for the same three.
//                     MASK has a digit for each of these, which is 1 to time it and 0 to skip it.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include <boost/math/quadrature/ooura_fourier_integrals.hpp>
#include <chrono>
#include <cmath>
#include <cstdio>

using namespace std;

// sign · ∫ f(x) weight(omega x) dx from `from` to ∞.
struct Case { bool sine; double omega, from, sign, absTol, relTol; };
struct Answer { bool success; double value; };

// QAWF bisects at most LIMIT times, so a moment table of as many levels cannot run out.
const size_t LIMIT = 1000;

// QAWF samples the end itself, and pays dearly when f is infinite or NaN there. A user who knows this makes f return
// 0 instead, which is what `patched` does.
template <bool patched> struct Qawf {
  Case c;
  gsl_integration_workspace *cycles = gsl_integration_workspace_alloc(LIMIT);
  gsl_integration_workspace *pieces = gsl_integration_workspace_alloc(LIMIT);
  gsl_integration_qawo_table *moments =
      gsl_integration_qawo_table_alloc(c.omega, 1, c.sine ? GSL_INTEG_SINE : GSL_INTEG_COSINE, LIMIT);

  ~Qawf() {
    gsl_integration_workspace_free(cycles);
    gsl_integration_workspace_free(pieces);
    gsl_integration_qawo_table_free(moments);
  }

  template <class F> Answer operator()(F f) {
    auto guarded = [&](double x) { double y = f(x); return patched && x == c.from && !isfinite(y) ? 0 : y; };
    gsl_function g{[](double x, void *p) { return (*static_cast<decltype(guarded) *>(p))(x); }, &guarded};
    double value, error;
    int status = gsl_integration_qawf(&g, c.from, c.absTol, LIMIT, cycles, pieces, moments, &value, &error);
    return {status == GSL_SUCCESS && isfinite(value), c.sign * value};
  }
};

struct Ooura {
  Case c;
  boost::math::quadrature::ooura_fourier_sin<double> sine{c.relTol};
  boost::math::quadrature::ooura_fourier_cos<double> cosine{c.relTol};
  // Boost starts at 0. Shifted there, the weight is a mix of sine and cosine; a part that is absent costs nothing.
  double sinePart = c.sine ? cos(c.omega * c.from) : -sin(c.omega * c.from);
  double cosinePart = c.sine ? sin(c.omega * c.from) : cos(c.omega * c.from);

  template <class F> Answer operator()(F f) {
    Answer answer{true, 0};
    auto add = [&](auto &rule, double part) {
      if (abs(part) < 1e-15) return;
      auto [value, error] = rule.integrate([&](double x) { return f(c.from + x); }, c.omega);
      answer = {answer.success && isfinite(value) && error <= c.relTol, answer.value + c.sign * part * value};
    };
    try {
      add(sine, sinePart);
      add(cosine, cosinePart);
    } catch (const exception &) {
      return {false, NAN};
    }
    return answer;
  }
};

// The first calls fill QAWF's table and teach Boost at which level to start. They are neither counted nor timed.
template <class Peer, class F> void warm(Peer &peer, F f) {
  for (int i = 0; i < 3; i++) peer(f);
}

template <class Peer, class F> void check(Case c, F f) {
  Peer peer{c};
  warm(peer, f);
  long evaluations = 0;
  Answer answer = peer([&](double x) { evaluations++; return f(x); });
  printf("%d %.17g %ld ", answer.success, answer.value, evaluations);
}

volatile double sink;  // keeps the compiler from dropping the work

// The best of three batches of a millisecond, as in peers.ts.
template <class Peer, class F> double secondsPerCall(Case c, F f) {
  Peer peer{c};
  warm(peer, f);
  double best = INFINITY;
  for (int batch = 0; batch < 3; batch++) {
    auto start = chrono::steady_clock::now();
    double elapsed = 0;
    long calls = 0;
    for (; elapsed < 1e-3; calls++) {
      sink = peer(f).value;
      elapsed = chrono::duration<double>(chrono::steady_clock::now() - start).count();
    }
    best = min(best, elapsed / calls);
  }
  return best;
}

const char *mask = nullptr;

template <class F> void bench(Case c, F f) {
  if (mask) {
    printf("%g ", *mask++ == '1' ? secondsPerCall<Qawf<false>>(c, f) : NAN);
    printf("%g ", *mask++ == '1' ? secondsPerCall<Qawf<true>>(c, f) : NAN);
    printf("%g ", *mask++ == '1' ? secondsPerCall<Ooura>(c, f) : NAN);
  } else {
    check<Qawf<false>>(c, f);
    check<Qawf<true>>(c, f);
    check<Ooura>(c, f);
  }
  puts("");
}

int main(int argc, char **argv) {
  gsl_set_error_handler_off();
  if (argc > 2) mask = argv[2];
#include "cases.inc"
}
