#pragma once

#include "theta-series.h"
#include "von-mises.h"
#include "wrapped-normal-cdf.h"

// clang-format off
#define PELORUS_DISTRIBUTION_KERNELS                                     \
  rowKernel<AboutMean<OneGaussian, false>>("oneGaussian.pdf"),           \
  rowKernel<AboutMean<GaussianSeries, false>>("gaussianSeries.pdf"),     \
  rowKernel<AboutMean<GaussianSeries, true>>("gaussianSeries.logPdf"),   \
  rowKernel<AboutMean<FourierSeries, false>>("fourierSeries.pdf"),       \
  rowKernel<AboutMean<FourierSeries, true>>("fourierSeries.logPdf"),     \
  rowKernel<WrappedNormalCdf>("wrappedNormal.cdf"),                      \
  rowKernel<AboutMean<VonMises, false>>("vonMises.pdf"),                 \
  rowKernel<AboutMean<VonMises, true>>("vonMises.logPdf"),
// clang-format on
