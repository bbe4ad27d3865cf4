#pragma once

#include "engine/helmholtz/kernels.h"
#include "engine/refrigerants/substance.h"

namespace dewline {

/// The terms of multiparameter equations that share δ and τ, laid out for one run of the vector loop.
class TermSums {
public:
    explicit TermSums(const kernels::Kernels& kernels = kernels::chosen()) : _kernels(&kernels) {}

    void add(const Terms& terms);
    /// Fills one sum for each equation, in the order in which they were added.
    void evaluate(const kernels::Reduced& at, Residual* sums) const;

private:
    const kernels::Kernels* _kernels;
    std::size_t _count = 0;
    std::vector<kernels::TermPack> _packs;
    std::vector<std::pair<std::size_t, std::vector<NonAnalyticTerm>>> _nonAnalytic; ///< By their equation's place.
};

} // namespace dewline
