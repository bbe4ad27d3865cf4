#pragma once

#include "engine/helmholtz/kernels.h"
#include "engine/refrigerants/substance.h"

namespace dewline {

/// The terms of one multiparameter equation, laid out for the vector loop.
class TermSum {
public:
    explicit TermSum(const Terms& terms, const kernels::Kernels& kernels = kernels::chosen());

    [[nodiscard]] Residual operator()(const kernels::Reduced& at) const;

private:
    const kernels::Kernels* _kernels;
    std::vector<kernels::TermPack> _packs;
    std::vector<NonAnalyticTerm> _nonAnalytic;
};

} // namespace dewline
