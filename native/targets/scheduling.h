// Instruction order is worth 25 % on x86, where a spill costs as much as two multiply-adds. GCC's
// default order undoes the interleaving of a bundle. With 32 registers the order as written is
// best, and with 16 the scheduler's. This is a pragma because Clang refuses the flags; the last two
// settings are repeated because older versions of GCC reset them here.
#pragma once

#if defined(__GNUC__) && !defined(__clang__)
#ifdef __AVX512F__
#pragma GCC optimize("no-tree-ter", "fp-contract=off", "no-math-errno")
#else
#pragma GCC optimize("schedule-insns", "sched-pressure", "fp-contract=off", "no-math-errno")
#endif
#endif
