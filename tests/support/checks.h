#pragma once

#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"

#include <QTest>

#include <random>

/// Fails with both values, and with `context` as the place.
#define CHECK_NEAR_AT(actual, expected, tolerance, context)                                                            \
    do {                                                                                                               \
        const double got_ = (actual);                                                                                  \
        const double wanted_ = (expected);                                                                             \
        QVERIFY2(std::abs(got_ - wanted_) <= (tolerance), dewline::mismatch(#actual, got_, wanted_, context).c_str()); \
    } while (false)

#define CHECK_NEAR(actual, expected, tolerance) CHECK_NEAR_AT(actual, expected, tolerance, "")

/// The expression must throw an Error of this cause whose sentence holds `words`.
#define CHECK_REFUSED(expression, wantedCause, words)                                                                  \
    do {                                                                                                               \
        const std::optional<dewline::Error> error_ = dewline::errorOf([&] { static_cast<void>(expression); });         \
        QVERIFY2(error_.has_value(), "it was not refused");                                                            \
        QVERIFY2(error_->cause() == dewline::Cause::wantedCause, error_->what());                                      \
        QVERIFY2(dewline::holds(error_->what(), words), error_->what());                                               \
    } while (false)

namespace dewline {

inline std::string mismatch(const char* expression, double got, double wanted, const std::string& context) {
    return context + " " + expression + " is " + allDigits(got) + ", not " + allDigits(wanted);
}

inline bool holds(std::string_view text, std::string_view words) {
    return text.find(words) != std::string_view::npos;
}

template <typename Action>
std::optional<Error> errorOf(const Action& action) {
    try {
        action();
        return std::nullopt;
    } catch (const Error& error) {
        return error;
    }
}

inline bool mentions(const Messages& messages, std::string_view words) {
    return holds(Error(Cause::BadInput, Message::list(messages)).what(), words);
}

inline Refrigerant named(std::string_view name) {
    return Catalogue::builtIn().find(name);
}

inline FluidPointer fluidNamed(std::string_view name, std::string_view model = "reference") {
    return prepareFluid(named(name), ModelChoice::fromKey(model));
}

inline double valueOf(const Properties& state, Property property) {
    return state[property].value_or(NAN);
}

/// The same numbers on every platform, which the standard's distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : _engine(seed) {}

    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(_engine()) / 4294967296.0;
    }
    std::size_t below(std::size_t count) { return _engine() % count; }

    template <typename Items>
    const auto& pick(const Items& items) {
        return items[below(items.size())];
    }

private:
    std::mt19937 _engine;
};

/// Seeded tests are quick; DEWLINE_EFFORT multiplies their number of cases for a longer search.
inline int effort() {
    return std::max(1, qEnvironmentVariableIntValue("DEWLINE_EFFORT"));
}

} // namespace dewline
