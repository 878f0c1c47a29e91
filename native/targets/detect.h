#pragma once

#include "kernel.h"

namespace pelorus {

struct Candidate {
  const Target* target;
  // Why this machine cannot run it, or null if it can.
  const char* obstacle;
};

struct Candidates {
  Candidate items[3];
  size_t count;
};

// The targets in this build, best first.
const Candidates& candidates();

}  // namespace pelorus
