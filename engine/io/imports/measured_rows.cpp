#include "engine/io/imports/measured_rows.h"

#include "engine/registry/registry.h"

namespace dewline {
namespace {

using P = Property;
using Value = MeasuredRow::Value;

/// Empty if the row gives none.
std::vector<double> moleFractions(const Refrigerant& fluid, const MeasuredRow::Shares& shares) {
    if (shares.fractions.empty()) {
        return {};
    }
    double rest = 1;
    for (const auto& [index, fraction] : shares.fractions) {
        rest -= fraction;
        if (fraction < 0 || fraction > 1) {
            throw Error(Cause::BadInput, Message::tr("The share %1 is not between 0 and 1.", fraction));
        }
    }
    const std::size_t missing = fluid.size() - shares.fractions.size();
    if (missing > 1 || rest < -2e-3 || (missing == 0 && rest > 2e-3)) {
        throw Error(Cause::BadInput, Message::tr("The shares do not make up one whole composition."));
    }
    std::vector<double> result(fluid.size());
    double total = 0;
    for (std::size_t i = 0; i < result.size(); ++i) {
        const double share = shares.fractions.contains(i) ? shares.fractions.at(i) : std::max(rest, 0.0);
        total += result[i] = shares.basis == Basis::Mass ? share / fluid.component(i).molarMass : share;
    }
    for (double& fraction : result) {
        fraction /= total;
    }
    return result;
}

Input qualityOf(Side side) {
    return givenQ(side == Side::Vapour ? 1 : 0);
}

class RowReading {
public:
    RowReading(const Refrigerant& fluid, const MeasuredRow& row, Account& account)
        : _fluid(fluid), _row(row), _account(account), _liquid(moleFractions(fluid, row.liquid)),
          _vapour(moleFractions(fluid, row.vapour)), _composition(_liquid.empty() ? _vapour : _liquid) {
        double molarMass = 0;
        double criticalVolume = 0;
        for (std::size_t i = 0; i < fluid.size(); ++i) {
            const double x = _composition.empty() ? fluid.moleFractions().at(i) : _composition[i];
            molarMass += x * fluid.component(i).molarMass;
            criticalVolume += x / fluid.component(i).criticalDensity.value_or(400 / fluid.component(i).molarMass);
        }
        _criticalDensity = molarMass / criticalVolume;
        Units units = Units().forMolarMass(molarMass);
        units.atmosphere = row.zeros.atmosphere;
        for (Value value : row.values) {
            value.number = units.toSi(value.number, *value.unit);
            take(value);
        }
        _isOnLine = liesOnLine();
    }

    [[nodiscard]] std::vector<Measurement> measurements() const {
        std::vector<Measurement> result = saturationPressures();
        if (const std::optional<double> temperature = temperatureOf(Side::Liquid);
            temperature && !_liquid.empty() && !_vapour.empty() && _vapour[0] > 0 && _vapour[0] < 1) {
            result.push_back({givenT(*temperature), givenQ(0), std::nullopt, _vapour[0], _composition});
        }
        Messages unplaced;
        for (const Value& value : _values) {
            if (const std::optional<Measurement> point = placed(value)) {
                result.push_back(*point);
            } else if (&value != density() || _values.size() == 1 || !_temperature) { // else it is the others' input
                unplaced.push_back(about(value.property).name);
            }
        }
        if (result.empty()) {
            throw Error(Cause::BadInput,
                        _temperature || !_boiling.empty()
                            ? Message::tr("There is no measured value with two inputs that fix its state.")
                            : Message::tr("There is no temperature."));
        }
        for (const Message& name : unplaced) {
            _account.remark(Message::tr("Values of “%1” were left out where their row does not fix the state; add the "
                                        "pressure, or say which phase they are of.",
                                        name));
        }
        return result;
    }

private:
    void take(const Value& value) {
        const Input input{value.property, value.number};
        if (about(value.property).canBeInput()) {
            checkedInputs(input, input);
        }
        if (value.property <= P::Pressure && value.isSaturated) {
            (value.property == P::Temperature ? _boiling : _vapourPressures).push_back(value);
        } else if (value.property <= P::Pressure) {
            (value.property == P::Temperature ? _temperature : _pressure) = value.number;
        } else if (value.property == P::Quality) {
            _quality = value.number;
        } else {
            _values.push_back(value);
        }
    }

    [[nodiscard]] bool hasValueOf(Side side) const { return std::ranges::count(_values, side, &Value::side) > 0; }

    /// Whether the row's own state is a saturated one. A row may also give a saturation point beside another state.
    [[nodiscard]] bool liesOnLine() const {
        if (_row.isSaturated || (!_liquid.empty() && !_vapour.empty()) || _quality) {
            return true;
        }
        if (!_boiling.empty()) {
            return !_temperature;
        }
        if (!_vapourPressures.empty()) {
            return !_pressure;
        }
        return _values.empty() || (hasValueOf(Side::Liquid) && hasValueOf(Side::Vapour)) ||
               std::ranges::any_of(_values, &Value::isSaturated);
    }

    /// The one for this side, else the one for either.
    static const Value* onSide(const std::vector<Value>& values, Side side) {
        auto found = std::ranges::find(values, side, &Value::side);
        found = found != values.end() ? found : std::ranges::find(values, Side::Either, &Value::side);
        return found != values.end() ? &*found : nullptr;
    }

    [[nodiscard]] std::optional<double> temperatureOf(Side side) const {
        const Value* own = onSide(_boiling, side);
        if (own != nullptr || (side == Side::Either && _boiling.size() == 1)) {
            return own != nullptr ? own->number : _boiling[0].number;
        }
        return _boiling.empty() ? _temperature : std::nullopt;
    }

    /// Of a saturation point that names no side.
    [[nodiscard]] Input usualQuality() const {
        const bool isOfVapour = (_liquid.empty() && !_vapour.empty()) || (_isOnLine && _row.phase == Side::Vapour) ||
                                (_isOnLine && _liquid.empty() && hasValueOf(Side::Vapour) && !hasValueOf(Side::Liquid));
        if (!isOfVapour && !_quality && _row.phase == Side::Either && _liquid.empty() && !_fluid.isPure()) {
            _account.remark(Message::tr("A saturation point that names no line was taken for a bubble point; a heading "
                                        "such as “p dew” names the other."));
        }
        return givenQ(_quality.value_or(isOfVapour ? 1 : 0));
    }

    [[nodiscard]] std::vector<Measurement> saturationPressures() const {
        std::vector<Value> pressures = _vapourPressures;
        if (_pressure && (_isOnLine || (!_boiling.empty() && pressures.empty()))) {
            pressures.push_back({P::Pressure, Side::Either, *_pressure, nullptr});
        }
        std::vector<Measurement> result;
        const auto add = [&](double temperature, Side side, double pressure) {
            result.push_back({givenT(temperature), side == Side::Either ? usualQuality() : qualityOf(side), P::Pressure,
                              pressure, _composition});
        };
        for (const Value& pressure : pressures) {
            if (pressure.side == Side::Either && !_boiling.empty()) {
                std::ranges::for_each(_boiling, [&](const Value& one) { add(one.number, one.side, pressure.number); });
            } else if (const std::optional<double> temperature = temperatureOf(pressure.side)) {
                add(*temperature, pressure.side, pressure.number);
            }
        }
        return result;
    }

    /// The first density or volume. Null if there is none.
    [[nodiscard]] const Value* density() const {
        const auto found = std::ranges::find_if(_values, [](const Value& one) { return one.property <= P::Volume; });
        return found != _values.end() ? &*found : nullptr;
    }

    static double asDensity(const Value& value) {
        return value.property == P::Volume ? 1 / value.number : value.number;
    }

    [[nodiscard]] Side sideByDensity() const {
        if (density() == nullptr) {
            return Side::Either;
        }
        return asDensity(*density()) > _criticalDensity ? Side::Liquid : Side::Vapour;
    }

    /// Null if there is none for this composition.
    [[nodiscard]] FluidPointer reference() const {
        try {
            return referenceFluid(DataSet{{}, _fluid}.fluidOf({{}, {}, {}, 0, _composition}));
        } catch (const Error&) {
            return nullptr;
        }
    }

    [[nodiscard]] std::optional<Measurement> placed(const Value& value) const {
        if (value.property == P::LatentHeat || value.property == P::SurfaceTension) {
            return saturated(value, givenQ(0));
        }
        const Side stated = value.side != Side::Either ? value.side : _row.phase;
        const Value* boilingPressure = _boiling.empty() ? nullptr : onSide(_vapourPressures, stated);
        const std::optional<double> pressure =
            _pressure || boilingPressure == nullptr ? _pressure : boilingPressure->number;
        const bool isSaturated = _isOnLine || value.isSaturated;
        if (!isSaturated && _temperature && pressure) {
            return inOnePhase(
                value, {givenT(*_temperature), givenP(*pressure), value.property, value.number, _composition}, stated);
        }
        if (!isSaturated && !_boiling.empty()) {
            return std::nullopt;
        }
        if (_quality && value.side == Side::Either) {
            return saturated(value, givenQ(*_quality));
        }
        const bool hasOnlyDensity = density() != nullptr && _values.size() == 1;
        const Side side = value.side == Side::Either && density() != nullptr ? sideByDensity() : stated;
        if (side != Side::Either && (isSaturated || hasOnlyDensity || value.side != Side::Either)) {
            return saturated(value, qualityOf(side));
        }
        if (density() == nullptr || &value == density() || !_temperature) {
            return std::nullopt;
        }
        return Measurement{givenT(*_temperature), givenRho(asDensity(*density())), value.property, value.number,
                           _composition};
    }

    [[nodiscard]] std::optional<Measurement> saturated(const Value& value, Input quality) const {
        const Side side = quality.value == 1 ? Side::Vapour : Side::Liquid;
        const std::optional<double> temperature = temperatureOf(side);
        const Value* own = onSide(_vapourPressures, side);
        const std::optional<double> pressure = own != nullptr ? own->number : _pressure;
        if (!temperature && !pressure) {
            return std::nullopt;
        }
        Measurement point{temperature ? givenT(*temperature) : givenP(*pressure), quality, value.property, value.number,
                          _composition};
        if (side == Side::Vapour && !_vapour.empty()) {
            point.composition = _vapour;
        }
        const bool givesBothLines = std::ranges::count(_vapourPressures, Side::Vapour, &Value::side) +
                                        std::ranges::count(_boiling, Side::Vapour, &Value::side) >
                                    0;
        const bool isOfOtherPhase = side == Side::Vapour ? _vapour.empty() && !givesBothLines : _liquid.empty();
        return isOfOtherPhase && !_composition.empty() && !_row.areSharesOverall && value.side != Side::Either
                   ? inEquilibrium(point, side)
                   : point;
    }

    /// The shares are those of the other phase, so the value belongs to the one that is in equilibrium with it.
    [[nodiscard]] std::optional<Measurement> inEquilibrium(Measurement point, Side side) const {
        const FluidPointer fluid = reference();
        const std::optional<Properties> state =
            fluid ? fluid->tryLookUp(point.first, givenQ(1 - point.second.value)) : std::nullopt;
        if (!state) {
            return std::nullopt;
        }
        if (state->split && fluid->refrigerant().size() == _fluid.size()) { // else one component is alone
            const PerComponent& shares = side == Side::Vapour ? state->split->vapour : state->split->liquid;
            point.composition.assign(shares.begin(), shares.begin() + static_cast<std::ptrdiff_t>(_fluid.size()));
        }
        _account.remark(Message::tr("Where only the other phase's composition is given, a value's own is that in "
                                    "equilibrium with it by the reference equation."));
        return point;
    }

    /// A density tells its own phase later. Any other value is moved onto the line, if T and p just miss its phase.
    [[nodiscard]] Measurement inOnePhase(const Value& value, Measurement point, Side stated) const {
        const Side side = density() != nullptr && value.side == Side::Either ? sideByDensity() : stated;
        const FluidPointer fluid = side != Side::Either && value.property > P::Volume ? reference() : nullptr;
        const std::optional<State> edge = fluid ? fluid->tryFlash(point.first, qualityOf(side)) : std::nullopt;
        if (!edge) {
            return point;
        }
        if (missesPhaseNarrowly(point.second.value, edge->pressure, side)) {
            point.second = qualityOf(side);
        } else if ((point.second.value > edge->pressure) == (side == Side::Vapour) && side == stated) {
            _account.remark(
                Message::tr("Some values name a phase that is far from their T and p; there, T and p decided."));
        }
        return point;
    }

    const Refrigerant& _fluid;
    const MeasuredRow& _row;
    Account& _account;
    std::vector<double> _liquid, _vapour, _composition;
    bool _isOnLine = false;
    double _criticalDensity = 0;
    std::optional<double> _temperature, _pressure, _quality;
    std::vector<Value> _boiling, _vapourPressures, _values;
};

} // namespace

std::size_t ImportBuilder::setFor(const Refrigerant& fluid, std::optional<ReferenceState> reference) {
    std::vector<DataSet>& sets = _import.sets;
    const auto found = std::ranges::find_if(
        sets, [&](const DataSet& set) { return set.fluid == fluid && set.reference == reference; });
    const auto index = static_cast<std::size_t>(found - sets.begin());
    if (index == sets.size()) {
        sets.push_back({_name, fluid, {}, {}, reference});
    }
    return index;
}

void ImportBuilder::add(const Refrigerant& fluid, const MeasuredRow& row) {
    std::vector<Measurement> points = RowReading(fluid, row, account()).measurements();
    const std::size_t index = setFor(fluid, row.zeros.reference);
    DataSet& set = _import.sets[index];
    const std::string& source = row.source.empty() ? _name : row.source;
    const auto [entry, isNew] = _sourceIndices.try_emplace({index, source}, set.sources.size());
    if (isNew) {
        set.sources.push_back(source);
    }
    for (Measurement& point : points) {
        point.source = entry->second;
        set.points.push_back(std::move(point));
    }
    account().use();
}

Import ImportBuilder::finish() {
    if (_import.sets.empty()) {
        Messages reasons{Message::tr("It holds no measurement that can be used.")};
        const Messages lines = account().lines();
        reasons.insert(reasons.end(), lines.begin(), lines.begin() + std::min<std::ptrdiff_t>(4, std::ssize(lines)));
        throw Error(Cause::File, Message::list(reasons, " "));
    }
    const auto hasZero = [](const Measurement& point) {
        return point.property && about(*point.property).hasArbitraryZero();
    };
    for (const DataSet& set : _import.sets) {
        if (!set.reference && std::ranges::any_of(set.points, hasZero)) {
            account().remark(
                Message::tr("Its h and s were taken to count from the fluid's usual zero; --reference names another."));
        }
    }
    return std::move(_import);
}

} // namespace dewline
