#include "engine/c/dewline_c.h"

#include "engine/core/version.h"
#include "engine/fluid/state_arrays.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"
#include "engine/units/units.h"

#include <cfenv>

struct dewline_fluid {
    dewline::SourcePointer source;
};

namespace {

using namespace dewline;

static_assert(static_cast<int>(Property::InternalEnergy) == DEWLINE_U &&
                  static_cast<int>(Property::SurfaceTension) == DEWLINE_SURFACE_TENSION,
              "the header's numbers are those of Property");

/// Not a std::string: it must take the news of no memory, and must not keep the library loaded until its thread ends.
thread_local std::array<char, 2048> lastWords{};

void say(std::string_view words) noexcept {
    std::size_t size = std::min(words.size(), lastWords.size() - 1);
    while (size < words.size() && size > 0 && (static_cast<unsigned char>(words[size]) & 0xC0U) == 0x80U) {
        --size; // not within a character
    }
    *std::copy_n(words.begin(), size, lastWords.begin()) = '\0';
}

/// The solvers divide by zero and compare NaN on purpose, and many Fortran and Delphi programs trap that.
class QuietArithmetic {
public:
    QuietArithmetic() { std::feholdexcept(&_callers); }
    QuietArithmetic(const QuietArithmetic&) = delete;
    QuietArithmetic& operator=(const QuietArithmetic&) = delete;
    ~QuietArithmetic() { std::fesetenv(&_callers); }

private:
    std::fenv_t _callers{};
};

int statusOf(Cause cause) {
    switch (cause) {
    case Cause::BadInput:
        return DEWLINE_BAD_INPUT;
    case Cause::OutOfRange:
        return DEWLINE_OUT_OF_RANGE;
    case Cause::NotCovered:
        return DEWLINE_NOT_COVERED;
    case Cause::Ambiguous:
        return DEWLINE_AMBIGUOUS;
    case Cause::NotConverged:
        return DEWLINE_NOT_CONVERGED;
    default:
        return DEWLINE_FAULT;
    }
}

/// Every call goes through here, so that no exception leaves the library.
template <typename Call>
int guarded(const Call& call) noexcept {
    const QuietArithmetic quiet;
    say({});
    try {
        return call();
    } catch (const Error& error) {
        say(error.what());
        return statusOf(error.cause());
    } catch (const std::exception& failure) {
        say(failure.what());
    } catch (...) {
        say("An unknown fault.");
    }
    return DEWLINE_FAULT;
}

void require(bool holds, const char* complaint) {
    if (!holds) {
        throw Error(Cause::BadInput, Message::literal(complaint));
    }
}

std::string_view textOf(const char* text) {
    return text != nullptr ? text : "";
}

Property numbered(int number) {
    require(number >= 0 && number < static_cast<int>(propertyCount), "A property is none of dewline_property.");
    return static_cast<Property>(number);
}

std::vector<OutputArray> outputsInto(double* results, const int* outputs, int count) {
    require(count == 0 || (count > 0 && outputs != nullptr && results != nullptr),
            "The outputs or the results are null, or their count is below zero.");
    const auto size = static_cast<std::size_t>(count);
    std::vector<OutputArray> arrays;
    arrays.reserve(size);
    for (std::size_t i = 0; i < size; ++i) {
        arrays.push_back({numbered(outputs[i]), results + i, size});
    }
    return arrays;
}

/// A quality of NaN only says that the state is of one phase.
bool lacks(const OutputArray& output, std::size_t index) {
    return output.property != Property::Quality && std::isnan(output.first[index * output.stride]);
}

/// One call's states, solved.
class Answers {
public:
    Answers(const PropertySource& source, InputArray first, InputArray second, std::vector<OutputArray> outputs)
        : _source(source), _first(first), _second(second), _outputs(std::move(outputs)), _marks(first.values.size()) {
        solveStates(source, first, second, _outputs, _marks);
    }

    /// Fills `statuses` unless that is null, and words the one that it returns.
    int report(int* statuses) const {
        std::optional<std::size_t> failed;
        std::optional<std::size_t> doubted;
        for (std::size_t i = 0; i < _marks.size(); ++i) {
            const bool hasFailed = _marks[i].outcome == StateMark::Outcome::Failed;
            const int status = hasFailed || isDoubted(i) ? DEWLINE_WARNING : DEWLINE_OK;
            failed = !failed && hasFailed ? i : failed;
            doubted = !doubted && status != DEWLINE_OK ? i : doubted;
            if (statuses != nullptr) {
                statuses[i] = hasFailed ? guarded([&] { return explain(i); }) : status;
            }
        }
        return doubted ? explain(failed.value_or(*doubted)) : DEWLINE_OK;
    }

private:
    [[nodiscard]] bool isDoubted(std::size_t index) const {
        return _marks[index].outcome == StateMark::Outcome::Doubted || _marks[index].estimates != 0 ||
               !_source.provenance().warnings.empty() ||
               std::ranges::any_of(_outputs, [=](const OutputArray& output) { return lacks(output, index); });
    }

    /// Throws the reason if the state failed.
    [[nodiscard]] int explain(std::size_t index) const {
        const Properties all = _source.lookUp(_first[index], _second[index]);
        Messages words = all.warnings;
        for (const OutputArray& output : _outputs) {
            const std::string key(about(output.property).key);
            if (lacks(output, index)) {
                words.push_back(Message::literal("This state has no " + key + "."));
            } else if (all.methodOf(output.property) == TransportMethod::EntropyScaling) {
                words.push_back(Message::literal("The " + key + " is an estimate, by entropy scaling."));
            }
        }
        say(plainEnglish(Message::list(words, " ")));
        return DEWLINE_WARNING;
    }

    const PropertySource& _source;
    InputArray _first, _second;
    std::vector<OutputArray> _outputs;
    std::vector<StateMark> _marks;
};

} // namespace

const char* dewline_version() {
    return version().data(); // of a string literal
}

dewline_fluid* dewline_open(const char* fluid, const char* model, const char* reference) {
    dewline_fluid* opened = nullptr;
    guarded([&] {
        const Refrigerant refrigerant = Catalogue::builtIn().find(textOf(fluid));
        const ModelChoice choice = textOf(model).empty() ? ModelChoice() : ModelChoice::fromKey(model);
        SourcePointer source = prepareAsNamed(refrigerant, choice, textOf(reference));
        say(plainEnglish(Message::list(source->provenance().warnings, " ")));
        opened = new dewline_fluid{std::move(source)};
        return DEWLINE_OK;
    });
    return opened;
}

void dewline_close(dewline_fluid* fluid) {
    delete fluid;
}

int dewline_state(const dewline_fluid* fluid, int first, double first_value, int second, double second_value,
                  const int* outputs, int output_count, double* results) {
    return dewline_states(fluid, first, &first_value, second, &second_value, 1, outputs, output_count, results,
                          nullptr);
}

int dewline_states(const dewline_fluid* fluid, int first, const double* first_values, int second,
                   const double* second_values, int count, const int* outputs, int output_count, double* results,
                   int* statuses) {
    const auto size = static_cast<std::size_t>(std::max(count, 0));
    bool isSolved = false;
    const int status = guarded([&] {
        require(fluid != nullptr, "The fluid is null.");
        require(count == 0 || (count > 0 && first_values != nullptr && second_values != nullptr),
                "The values are null, or their count is below zero.");
        // Copies, since a caller may have the results replace the inputs.
        const std::vector firsts(first_values, first_values + size);
        const std::vector seconds(second_values, second_values + size);
        const Answers answers(*fluid->source, {numbered(first), firsts}, {numbered(second), seconds},
                              outputsInto(results, outputs, count > 0 ? output_count : 0));
        isSolved = true;
        return answers.report(statuses);
    });
    if (!isSolved) {
        std::fill_n(results, results != nullptr ? size * static_cast<std::size_t>(std::max(output_count, 0)) : 0, NAN);
        std::fill_n(statuses, statuses != nullptr ? size : 0, status);
    }
    return status;
}

double dewline_value(const char* fluid, const char* output, const char* first, double first_value, const char* second,
                     double second_value) {
    double result = NAN;
    guarded([&] {
        const SourcePointer source = prepare(Catalogue::builtIn().find(textOf(fluid)));
        return Answers(*source, {propertyNamed(textOf(first)), {&first_value, 1}},
                       {propertyNamed(textOf(second)), {&second_value, 1}}, {{propertyNamed(textOf(output)), &result}})
            .report(nullptr);
    });
    return result;
}

const char* dewline_last_error() {
    return lastWords.data();
}
