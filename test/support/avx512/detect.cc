// In place of native/targets/detect.cc: the emulated AVX-512 runs wherever AVX2 does.
#include "targets/detect.h"

const pelorus::Candidates& pelorus::candidates() {
  static const Candidates all = {{{&avx512Target, nullptr}, {&scalarTarget, nullptr}}, 2};
  return all;
}
