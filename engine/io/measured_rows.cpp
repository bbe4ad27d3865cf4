#include "engine/io/measured_rows.h"

#include "engine/units/units.h"

namespace dewline {
namespace {

using P = Property;
constexpr std::size_t mostReasons = 20;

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

class RowReading {
public:
    RowReading(const Refrigerant& fluid, const MeasuredRow& row)
        : _liquid(moleFractions(fluid, row.liquid)), _vapour(moleFractions(fluid, row.vapour)),
          _composition(_liquid.empty() ? _vapour : _liquid),
          _isSaturated(row.isSaturated || (!_liquid.empty() && !_vapour.empty())) {
        double molarMass = 0;
        double criticalVolume = 0;
        for (std::size_t i = 0; i < fluid.size(); ++i) {
            const double x = _composition.empty() ? fluid.moleFractions().at(i) : _composition[i];
            molarMass += x * fluid.component(i).molarMass;
            criticalVolume += x / fluid.component(i).criticalDensity.value_or(400 / fluid.component(i).molarMass);
        }
        _criticalDensity = molarMass / criticalVolume;
        const Units units = Units().forMolarMass(molarMass);
        for (MeasuredRow::Value value : row.values) {
            value.number = units.toSi(value.number, *value.unit);
            take(value);
        }
        const auto has = [&](Side side) {
            return std::any_of(_values.begin(), _values.end(), [=](const auto& value) { return value.side == side; });
        };
        _isSaturated = _isSaturated || _quality || (has(Side::Liquid) && has(Side::Vapour));
    }

    [[nodiscard]] std::vector<Measurement> measurements() const {
        std::vector<Measurement> result;
        if (!_temperature) {
            throw Error(Cause::BadInput, Message::tr("There is no temperature."));
        }
        for (const MeasuredRow::Value& pressure :
             _isSaturated || _values.empty() ? _pressures : std::vector<MeasuredRow::Value>()) {
            const bool isDew = pressure.side == Side::Vapour || (_liquid.empty() && !_vapour.empty());
            result.push_back(
                {*_temperature, givenQ(_quality.value_or(isDew ? 1 : 0)), P::Pressure, pressure.number, _composition});
        }
        if (!_liquid.empty() && !_vapour.empty() && _vapour[0] > 0 && _vapour[0] < 1) {
            result.push_back({*_temperature, givenQ(0), std::nullopt, _vapour[0], _composition});
        }
        for (const MeasuredRow::Value& value : _values) {
            if (const std::optional<Input> second = secondInputFor(value)) {
                result.push_back({*_temperature, *second, value.property, value.number,
                                  value.side == Side::Vapour && !_vapour.empty() ? _vapour : _composition});
            }
        }
        if (result.empty()) {
            throw Error(Cause::BadInput, Message::tr("There is no measured value with two inputs that fix its state."));
        }
        return result;
    }

private:
    void take(const MeasuredRow::Value& value) {
        const Input input{value.property, value.number};
        if (about(value.property).canBeInput()) {
            checkedInputs(input, input);
        }
        if (value.property == P::Temperature) {
            _temperature = input;
        } else if (value.property == P::Pressure) {
            _pressures.push_back(value);
        } else if (value.property == P::Quality) {
            _quality = value.number;
        } else {
            _values.push_back(value);
        }
    }

    /// Empty for a density that is itself the input of another value.
    [[nodiscard]] std::optional<Input> secondInputFor(const MeasuredRow::Value& value) const {
        if (value.property == P::LatentHeat || value.property == P::SurfaceTension) {
            return givenQ(0);
        }
        if (!_pressures.empty() && !_isSaturated) {
            return givenP(_pressures.front().number);
        }
        const auto densityOf = [](const MeasuredRow::Value& one) {
            return one.property == P::Volume ? 1 / one.number : one.number;
        };
        const auto density =
            std::find_if(_values.begin(), _values.end(), [](const auto& one) { return one.property <= P::Volume; });
        if (value.side != Side::Either || _quality) {
            return givenQ(value.side == Side::Either ? _quality.value_or(0)
                                                     : static_cast<double>(value.side == Side::Vapour));
        }
        if (density == _values.end()) {
            return std::nullopt;
        }
        if (_isSaturated || _values.size() == 1) {
            return givenQ(densityOf(*density) > _criticalDensity ? 0 : 1);
        }
        return &value == &*density ? std::nullopt : std::optional(givenRho(densityOf(*density)));
    }

    std::vector<double> _liquid, _vapour, _composition;
    bool _isSaturated;
    double _criticalDensity = 0;
    std::optional<Input> _temperature;
    std::optional<double> _quality;
    std::vector<MeasuredRow::Value> _pressures, _values;
};

} // namespace

DataSet& ImportBuilder::setFor(const Refrigerant& fluid) {
    const auto found =
        std::find_if(_import.sets.begin(), _import.sets.end(), [&](const DataSet& set) { return set.fluid == fluid; });
    return found != _import.sets.end() ? *found : _import.sets.emplace_back(DataSet{_name, fluid});
}

void ImportBuilder::add(const Refrigerant& fluid, const MeasuredRow& row) {
    std::vector<Measurement> points = RowReading(fluid, row).measurements();
    DataSet& set = setFor(fluid);
    const std::string& source = row.source.empty() ? _name : row.source;
    const auto [entry, isNew] = _sourceIndices.try_emplace({fluid.name(), source}, set.sources.size());
    if (isNew) {
        set.sources.push_back(source);
    }
    for (Measurement& point : points) {
        point.source = entry->second;
        set.points.push_back(std::move(point));
    }
}

void ImportBuilder::skip(const Message& reason) {
    if (++_skipped <= mostReasons) {
        _import.skipped.push_back(reason);
    }
}

Import ImportBuilder::finish() {
    if (_import.sets.empty()) {
        Messages reasons{Message::tr("It holds no measurement that can be used.")};
        reasons.insert(reasons.end(), _import.skipped.begin(),
                       _import.skipped.begin() + std::min<std::ptrdiff_t>(3, std::ssize(_import.skipped)));
        throw Error(Cause::File, Message::list(reasons, " "));
    }
    if (_skipped > mostReasons) {
        _import.skipped.push_back(Message::tr("Skipped as well: %1 more.", _skipped - mostReasons));
    }
    return std::move(_import);
}

} // namespace dewline
