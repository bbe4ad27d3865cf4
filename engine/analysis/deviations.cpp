#include "engine/analysis/deviations.h"

#include "engine/curves/binary.h"
#include "engine/numerics/round_values.h"

#include <numeric>
#include <span>

namespace dewline {
namespace {

using P = Property;
constexpr std::size_t mostPoints = 10'000;

/// Points that every model is judged on.
struct Base {
    Measure measure;
    std::optional<Input> line;
    DataSet data;
};

class ReferenceBase {
public:
    ReferenceBase(const DeviationSpec& spec, const Refrigerant& refrigerant)
        : _spec(spec), _refrigerant(refrigerant), _reference(prepareFluid(refrigerant, {}, spec.reference)),
          _critical(_reference->critical()) {}

    [[nodiscard]] std::vector<std::optional<Input>> lines() const {
        if (_spec.along == Along::Saturation) {
            return {std::nullopt};
        }
        const P held = _spec.along == Along::Isobar ? P::Pressure : P::Temperature;
        std::vector<std::optional<Input>> result;
        for (const double value : _spec.lines) {
            result.emplace_back(Input{held, value});
        }
        if (result.empty()) {
            result.emplace_back(
                Input{held, std::round(held == P::Pressure ? 0.25 * _critical.pressure : 0.8 * _critical.temperature)});
        }
        return result;
    }

    [[nodiscard]] Base make(const Measure& measure, const std::optional<Input>& line) const {
        Base base{measure, line, {{}, _refrigerant, {}, {}, _spec.reference}};
        const Input quality = givenQ(measure.side == Side::Vapour ? 1 : 0);
        if (!line) {
            const Interval all{_reference->limits().lowestTemperature, _critical.temperature - 1};
            for (const double temperature : evenSteps(_spec.range.value_or(all), _spec.count)) {
                add(*_reference, {givenT(temperature), quality, measure.property}, base);
            }
        } else if (_spec.along == Along::Composition) {
            addCompositions(*line, quality, base);
        } else {
            const bool isIsotherm = _spec.along == Along::Isotherm;
            for (const double value : evenSteps(_spec.range.value_or(rangeOn(*line, measure.side)), _spec.count)) {
                add(*_reference,
                    {isIsotherm ? *line : givenT(value), isIsotherm ? givenP(value) : *line, measure.property}, base);
            }
        }
        if (base.data.points.empty()) {
            throw Error(
                Cause::OutOfRange,
                Message::tr(
                    "The reference model of %1 gives no value of “%2” on this line; choose another property or range.",
                    _refrigerant.name(), measure.name()));
        }
        return base;
    }

private:
    [[nodiscard]] Interval rangeOn(Input line, Side side) const {
        const Limits limits = _reference->limits();
        const bool isIsotherm = line.property == P::Temperature;
        Interval range = isIsotherm ? Interval{0, std::min(limits.highestPressure, 2.5 * _critical.pressure)}
                                    : Interval{limits.lowestTemperature,
                                               std::min(limits.highestTemperature, 1.3 * _critical.temperature)};
        const std::optional<State> edge =
            side == Side::Either ? std::nullopt : _reference->tryFlash(line, givenQ(side == Side::Liquid ? 0 : 1));
        if (edge) {
            const bool keepsUpperPart = isIsotherm == (side == Side::Liquid);
            (keepsUpperPart ? range.low : range.high) =
                (*edge)[isIsotherm ? P::Pressure : P::Temperature] * (keepsUpperPart ? 1.001 : 0.999);
        }
        return {std::max(range.low, range.high / 100), range.high};
    }

    void addCompositions(Input line, Input quality, Base& base) const {
        requireBinary(_refrigerant);
        for (const double fraction : evenSteps({0.02, 0.98}, std::min<std::size_t>(_spec.count, 25))) {
            const Measurement point{line, quality, base.measure.property, 0, {fraction, 1 - fraction}};
            add(*prepareFluid(base.data.fluidOf(point)), point, base);
        }
    }

    /// Where the reference itself has no value, or is wet, there is nothing to compare with.
    static void add(const Fluid& reference, Measurement point, Base& base) {
        const std::optional<State> state = reference.tryFlash(point.first, point.second);
        const Side side = state && state->phase == Phase::Liquid ? Side::Liquid : Side::Vapour;
        if (!state || state->phase == Phase::TwoPhase ||
            (base.measure.side != Side::Either && side != base.measure.side)) {
            return;
        }
        point.value = judge(reference, point, std::nullopt).value;
        if (std::isfinite(point.value)) {
            base.data.points.push_back(std::move(point));
        }
    }

    const DeviationSpec& _spec;
    const Refrigerant& _refrigerant;
    FluidPointer _reference;
    State _critical;
};

void addMeasuredBases(const DeviationSpec& spec, const DataSet& data, std::vector<Base>& bases) {
    for (const Measurement& point : data.points) {
        const Measure measure = Measure::of(point, data.fluid.isPure());
        if (!spec.measures.empty() && std::count(spec.measures.begin(), spec.measures.end(), measure) == 0) {
            continue;
        }
        auto base = std::find_if(bases.begin(), bases.end(), [&](const Base& one) {
            return one.measure == measure && one.data.fluid == data.fluid && one.data.reference == data.reference;
        });
        if (base == bases.end()) {
            base = bases.insert(base, {measure, std::nullopt, {data.name, data.fluid, {}, {}, data.reference}});
        }
        std::vector<std::string>& sources = base->data.sources;
        const std::string& source = point.source < data.sources.size() ? data.sources[point.source] : data.name;
        if (sources.empty() || sources.back() != source) {
            sources.push_back(source);
        }
        base->data.points.push_back(point);
        base->data.points.back().source = sources.size() - 1;
    }
}

struct GroupRemarks {
    SourcePointer source; ///< Null if the model cannot serve the composition.
    Messages ofPoints;    ///< The warnings that are not the source's standing ones.
};

/// The standing warnings name the composition, so only those of the most even one, the least certain, are kept.
void addRemarks(const std::vector<GroupRemarks>& groups, DeviationSeries& series) {
    const auto unevenness = [](const GroupRemarks& group) {
        return group.source ? std::ranges::max(group.source->refrigerant().moleFractions()) : HUGE_VAL;
    };
    if (const SourcePointer& source = std::ranges::min_element(groups, {}, unevenness)->source) {
        series.warnings = source->provenance().warnings;
        series.notes = source->provenance().notes;
        addOnce(series.notes, source->provenance().debts);
        if (const std::optional<P> property = series.measure.property;
            modelInfo(series.model.family).isCubic && property &&
            (about(*property).hasArbitraryZero() ||
             (*property >= P::IsobaricHeatCapacity && *property <= P::SpeedOfSound))) {
            series.notes.push_back(
                Message::tr("A cubic shares the ideal gas's heat capacity with the reference equation."));
        }
    }
    for (const GroupRemarks& group : groups) {
        addOnce(series.warnings, group.ofPoints);
    }
}

/// Judges the points of one composition, which `order` lists.
GroupRemarks judgeGroup(const Base& base, std::span<const std::size_t> order, DeviationSeries& series,
                        const Work& work) {
    Messages warnings;
    const Refrigerant refrigerant = base.data.fluidOf(base.data.points[order.front()]);
    FluidPointer reference;
    SourcePointer source;
    std::shared_ptr<const Message> remark;
    try {
        reference = referenceFluid(refrigerant);
        source = prepare(refrigerant, series.model, base.measure.isAbsolute() ? base.data.reference : std::nullopt);
        warnings = source->provenance().warnings;
    } catch (const Error& error) {
        remark = std::make_shared<Message>(error.message());
    }
    const double critical =
        reference ? reference->critical().temperature : refrigerant.component(0).criticalTemperature.value_or(NAN);
    for (const std::size_t index : order) {
        work.check();
        const Measurement& measured = base.data.points[index];
        DeviationPoint& point = series.points[index];
        point.temperature = measured.known(P::Temperature).value_or(NAN);
        point.pressure = measured.known(P::Pressure).value_or(NAN);
        if (const auto state = reference && std::isnan(point.temperature + point.pressure)
                                   ? reference->tryFlash(measured.first, measured.second)
                                   : std::nullopt) {
            point.temperature = state->temperature;
            point.pressure = state->pressure;
        }
        if (const auto state =
                reference && base.line ? reference->tryFlash(measured.first, measured.second) : std::nullopt) {
            point.phase = state->phase;
        }
        point.reducedTemperature = point.temperature / critical;
        point.moleFraction = base.data.shareOf(measured, base.data.fluid.component(0).name);
        point.base = measured.value;
        if (source) {
            const Verdict verdict = judge(*source, measured, isDense(measured, refrigerant, reference.get()));
            point.model = verdict.value;
            addOnce(warnings, verdict.warnings);
            const Message words = std::isnan(verdict.value) || base.data.sources.empty()
                                      ? verdict.reason
                                      : Message::literal(base.data.sources[measured.source]);
            remark = remark && *remark == words ? remark : std::make_shared<Message>(words);
        }
        point.remark = remark;
    }
    warnings.erase(warnings.begin(), warnings.begin() + (source ? std::ssize(source->provenance().warnings) : 0));
    return {source, warnings};
}

DeviationSeries judgeAll(const Base& base, const ModelChoice& model, Work& work) {
    const std::vector<Measurement>& points = base.data.points;
    const Refrigerant& fluid = base.data.fluid;
    const bool hasOneComposition = points.front().composition.empty();
    std::vector<std::string> names;
    for (const SubstancePointer& substance : fluid.components()) {
        names.push_back(substance->name);
    }
    const std::string name = hasOneComposition ? fluid.name() : joined(names, "/");
    DeviationSeries series{name,
                           hasOneComposition ? fluid.title() : Message::literal(name),
                           names.front(),
                           model,
                           base.measure,
                           base.line,
                           std::vector<DeviationPoint>(points.size())};
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return points[a].composition < points[b].composition; });
    std::vector<std::span<const std::size_t>> groups;
    for (std::size_t first = 0, i = 1; i <= order.size(); ++i) {
        if (i == order.size() || i - first == 1000 ||
            points[order[i]].composition != points[order[first]].composition) {
            groups.emplace_back(&order[first], i - first);
            first = i;
        }
    }
    std::vector<GroupRemarks> remarks(groups.size());
    work.forEach(groups.size(), [&](std::size_t i) { remarks[i] = judgeGroup(base, groups[i], series, work); });
    addRemarks(remarks, series);
    if (model.range && std::ranges::all_of(series.points, [&](const DeviationPoint& point) {
            return Interval{model.range->lowestTemperature, model.range->highestTemperature}.contains(
                point.temperature);
        })) {
        std::erase(series.warnings, model.rangeWarning());
    }
    series.isAtBubblePoint = !fluid.isPure() && std::ranges::all_of(points, [](const Measurement& point) {
        return point.second.property == P::Quality && point.second.value == 0;
    });
    series.reference = base.data.reference;
    series.dataSources = base.data.sources;
    std::ranges::sort(series.dataSources);
    series.dataSources.erase(std::unique(series.dataSources.begin(), series.dataSources.end()),
                             series.dataSources.end());
    if (const std::optional<Message> foreign = model.foreignPair({fluid})) {
        series.warnings.push_back(*foreign);
    }
    for (DeviationPoint& point : series.points) {
        const double deviation = base.measure.deviation(point.model, point.base);
        if (std::isfinite(deviation)) {
            series.statistics.add(deviation);
        } else {
            point.model = NAN;
        }
    }
    return series;
}

} // namespace

Against DeviationSpec::naturalAxis() const {
    if (along == Along::Isotherm || along == Along::Composition) {
        return along == Along::Isotherm ? Against::Pressure : Against::Composition;
    }
    return Against::Temperature;
}

double DeviationPoint::along(Against axis) const {
    return std::array{temperature, reducedTemperature, pressure, moleFraction}.at(static_cast<std::size_t>(axis));
}

std::vector<DeviationSeries> computeDeviations(const DeviationSpec& spec, const std::vector<Refrigerant>& fluids,
                                               const std::vector<DataPointer>& data, Work& work) {
    if (spec.count < 2 || spec.count > mostPoints) {
        throw Error(Cause::BadInput, Message::tr("A line takes from 2 to %1 points.", mostPoints), "points");
    }
    std::vector<Base> bases;
    for (const Refrigerant& fluid : fluids) {
        work.check();
        if (spec.along != Along::Data) {
            const ReferenceBase maker(spec, fluid);
            for (const Measure& measure : spec.measures) {
                for (const std::optional<Input>& line : maker.lines()) {
                    bases.push_back(maker.make(measure, line));
                }
            }
            continue;
        }
        for (const DataPointer& set : data) {
            if (set->isFor(fluid)) {
                addMeasuredBases(spec, *set, bases);
            }
        }
    }
    if (bases.empty()) {
        throw Error(Cause::BadInput,
                    Message::tr("There are no measured values of this fluid and property to compare with."));
    }
    std::vector<DeviationSeries> result;
    for (const ModelChoice& model : spec.models) {
        for (const Base& base : bases) {
            result.push_back(judgeAll(base, model, work));
        }
    }
    return result;
}

std::vector<double> isothermsAmong(std::vector<double> temperatures) {
    constexpr double scatter = 0.5; // in K, of a thermostat from one point to the next
    constexpr std::size_t few = 6;
    std::ranges::sort(temperatures);
    std::vector<double> isotherms;
    for (auto first = temperatures.begin(); first != temperatures.end();) {
        const auto last = std::upper_bound(first, temperatures.end(), *first + scatter);
        isotherms.push_back(std::accumulate(first, last, 0.0) / static_cast<double>(last - first));
        first = last;
    }
    const std::size_t each = temperatures.size() / std::max<std::size_t>(1, isotherms.size());
    return each >= 3 && isotherms.size() <= std::max(few, each) ? isotherms : std::vector<double>();
}

Against suitedAxis(const std::vector<Measurement>& points) {
    std::vector<double> temperatures;
    for (const Measurement& point : points) {
        if (point.composition != points.front().composition && point.second.property == P::Quality) {
            return Against::Composition;
        }
        if (point.first.property == P::Temperature && point.second.property != P::Quality) {
            temperatures.push_back(point.first.value);
        }
    }
    return 2 * temperatures.size() > points.size() && !isothermsAmong(temperatures).empty() ? Against::Pressure
                                                                                            : Against::Temperature;
}

} // namespace dewline
