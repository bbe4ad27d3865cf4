#pragma once

#include "engine/fitting/vapour_fit.h"
#include "engine/library/library.h"
#include "engine/models/cubic_model.h"

namespace dewline {

SourcePointer prepareReference(ModelRequest& request);
SourcePointer prepareGeos3c(ModelRequest& request);
SourcePointer prepareSrk(ModelRequest& request);
SourcePointer preparePr(ModelRequest& request);
SourcePointer prepareSw(ModelRequest& request);
SourcePointer prepareUserCubic(ModelRequest& request);
SourcePointer prepareHsds(ModelRequest& request);
SourcePointer prepareIsm(ModelRequest& request);
SourcePointer prepareVapourEquation(ModelRequest& request);

/// Any Helmholtz energy as a complete model, on the reference state that was asked for.
SourcePointer completeSource(ModelRequest& request, std::shared_ptr<const HelmholtzModel> model,
                             std::shared_ptr<const TransportModel> transport = nullptr);

/// The constants of the GEOS3C paper's Table 1 where it has the substance, else the catalogue's.
Landmarks geosConstants(const Substance& substance);

/// A fitted ERK or BWR equation as a model that can be saved and picked.
ModelChoice asChoice(const Substance& substance, const VapourFit& fit, const Limits& range);

} // namespace dewline
