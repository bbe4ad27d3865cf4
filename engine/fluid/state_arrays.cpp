#include "engine/fluid/state_arrays.h"

#include "engine/core/work.h"
#include "engine/fluid/fluid.h"

namespace dewline {
namespace {

/// A thread takes as long to start as some fifty states to solve.
constexpr std::size_t statesPerTask = 256;

template <typename ValueOf>
void store(std::span<const OutputArray> outputs, std::size_t index, const ValueOf& valueOf) {
    for (const OutputArray& output : outputs) {
        output.first[index * output.stride] = valueOf(output.property);
    }
}

StateMark markOf(Phase phase, bool isDoubted) {
    return {isDoubted ? StateMark::Outcome::Doubted : StateMark::Outcome::Sound, static_cast<std::uint8_t>(phase)};
}

StateMark storeAll(const PropertySource& source, const Properties& all, std::span<const OutputArray> outputs,
                   std::size_t index) {
    store(outputs, index, [&](Property property) { return all[property].value_or(NAN); });
    StateMark mark = markOf(all.phase, all.warnings != source.provenance().warnings);
    for (const OutputArray& output : outputs) {
        if (all.methodOf(output.property) == TransportMethod::EntropyScaling) {
            mark.estimates |= StateMark::bitOf(output.property);
        }
    }
    return mark;
}

StateMark byFlash(const Fluid& fluid, Input first, Input second, std::span<const OutputArray> outputs,
                  std::size_t index) {
    const std::variant<State, Miss> outcome = fluid.attempt(first, second);
    const State* state = std::get_if<State>(&outcome);
    if (state == nullptr) {
        return {};
    }
    if (std::ranges::all_of(outputs, [](const OutputArray& one) { return one.property <= Property::InternalEnergy; })) {
        store(outputs, index, [&](Property property) { return (*state)[property]; });
        return markOf(state->phase, !fluid.ownWarnings(*state).empty());
    }
    return storeAll(fluid, fluid.properties(*state), outputs, index);
}

} // namespace

void solveStates(const PropertySource& source, const InputArray& first, const InputArray& second,
                 std::span<const OutputArray> outputs, std::span<StateMark> marks) {
    checkPair(first.property, second.property);
    const Fluid* fluid = Fluid::behind(source);
    const auto solve = [&](std::size_t i) {
        try {
            return fluid != nullptr ? byFlash(*fluid, first[i], second[i], outputs, i)
                                    : storeAll(source, source.lookUp(first[i], second[i]), outputs, i);
        } catch (const Error&) {
            return StateMark();
        }
    };
    const auto solveShare = [&](std::size_t task) {
        for (std::size_t i = task * statesPerTask; i < std::min(marks.size(), (task + 1) * statesPerTask); ++i) {
            marks[i] = solve(i);
            if (marks[i].outcome == StateMark::Outcome::Failed) {
                store(outputs, i, [](Property) { return NAN; });
            }
        }
    };
    if (marks.size() <= statesPerTask) {
        solveShare(0);
    } else {
        Work().forEach((marks.size() + statesPerTask - 1) / statesPerTask, solveShare);
    }
}

} // namespace dewline
