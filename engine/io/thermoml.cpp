#include "engine/io/data_import.h"
#include "engine/io/xml.h"

namespace dewline {
namespace {

using P = Property;

/// A property, variable or constraint of a data block.
struct Field {
    std::string name; ///< Such as "Mass density, kg/m3".
    std::string phase;
    std::string compound;
    std::optional<double> value;
    bool isDirect = true;
};

struct Compound {
    std::string name;
    SubstancePointer substance;
};

std::optional<Property> propertyOf(const std::string& name) {
    static const std::vector<std::pair<std::string_view, Property>> beginnings{
        {"Temperature", P::Temperature},
        {"Boiling temperature at pressure P", P::Temperature},
        {"Pressure", P::Pressure},
        {"Vapor or sublimation pressure", P::Pressure},
        {"Mass density", P::Density},
        {"Amount density", P::Density},
        {"Molar density", P::Density},
        {"Specific volume", P::Volume},
        {"Molar volume", P::Volume},
        {"Speed of sound", P::SpeedOfSound},
        {"Molar heat capacity at constant pressure", P::IsobaricHeatCapacity},
        {"Heat capacity at constant pressure per unit mass", P::IsobaricHeatCapacity},
        {"Molar heat capacity at constant volume", P::IsochoricHeatCapacity},
        {"Heat capacity at constant volume per unit mass", P::IsochoricHeatCapacity},
        {"Molar enthalpy of vaporization or sublimation", P::LatentHeat},
        {"Viscosity", P::Viscosity},
        {"Thermal conductivity", P::Conductivity},
        {"Surface tension liquid-gas", P::SurfaceTension}};
    for (const auto& [beginning, property] : beginnings) {
        if (name.substr(0, name.rfind(',')) == beginning) {
            return property;
        }
    }
    return std::nullopt;
}

class ThermoMlReader {
public:
    ThermoMlReader(const std::string& name, const Catalogue& catalogue) : _catalogue(catalogue), _builder(name) {}

    void visit(const XmlElement& element) {
        const std::string& tag = element.name;
        const std::string text(trimmed(element.text));
        if (tag == "sDOI" && _doi.empty()) {
            _doi = text;
        } else if (tag == "nOrgNum" || tag == "nCompIndex") {
            _field.compound = _field.compound.empty() ? text : _field.compound;
        } else if (tag == "Compound") {
            _compounds[std::exchange(_field, {}).compound] = std::exchange(_compound, {});
        } else if (element.isInside("Compound")) {
            identify(tag, text);
        } else if (tag == "PureOrMixtureData") {
            endBlock();
        } else if (element.isInside("NumValues") || tag == "NumValues") {
            readValues(tag, text);
        } else if (element.isInside("PureOrMixtureData")) {
            readDescription(element, text);
        }
        _isThermoMl |= tag == "DataReport";
    }

    Import finish() {
        if (!_isThermoMl) {
            throw Error(Cause::File, Message::tr("It is XML, but not ThermoML."));
        }
        return _builder.finish();
    }

private:
    void identify(const std::string& tag, std::string name) {
        if (tag != "sCommonName" && tag != "sIUPACName" && tag != "sCASName" && tag != "nCASRNum") {
            return;
        }
        _compound.name = _compound.name.empty() || _compound.name.find_first_not_of("0123456789") == std::string::npos
                             ? name
                             : _compound.name;
        if (const std::size_t comma = name.find(", "); comma != std::string::npos) { // "ethane, pentafluoro-"
            name = name.substr(comma + 2) + name.substr(0, comma);
        }
        const Refrigerant* known = _catalogue.lookUp(name);
        if (!_compound.substance && known != nullptr && known->isPure()) {
            _compound.substance = known->components().front();
        }
    }

    void readDescription(const XmlElement& element, const std::string& text) {
        const std::string& tag = element.name;
        if (tag == "ePropName" || element.parent->name == "VariableType" || element.parent->name == "ConstraintType") {
            _field.name = text;
        } else if ((tag == "ePropPhase" || tag == "eVarPhase" || tag == "eConstraintPhase") && _field.phase.empty()) {
            _field.phase = text;
        } else if (tag == "nPropNumber" || tag == "nVarNumber") {
            _key = tag + text;
        } else if (tag == "nConstraintValue") {
            _field.value = readNumber(text, DecimalSign::Point);
        } else if (tag == "ePresentation") {
            _field.isDirect = text.starts_with("Direct");
        } else if (tag == "ePhase") {
            _phases.push_back(text);
        } else if (element.parent->name == "PureOrMixtureData") {
            if (tag == "Component") {
                _components.push_back(_field.compound);
            } else if (tag == "Property" || tag == "Variable" || tag == "Constraint") {
                _fields[tag == "Constraint" ? "constraint" + std::to_string(_fields.size()) : _key] = _field;
            }
            _field = {};
        }
    }

    void readValues(const std::string& tag, const std::string& text) {
        if (tag == "nPropNumber" || tag == "nVarNumber") {
            _key = tag + text;
        } else if ((tag == "nPropValue" || tag == "nVarValue") && _fields.contains(_key)) {
            _fields[_key].value = readNumber(text, DecimalSign::Point);
        } else if (tag == "NumValues") {
            try {
                addRow();
            } catch (const Error& error) {
                _reasons.resize(std::min<std::size_t>(_reasons.size(), 3));
                addOnce(_reasons, {error.message()});
                ++_skippedRows;
            }
            for (auto& [key, field] : _fields) {
                field.value = key.starts_with("constraint") ? field.value : std::nullopt;
            }
        }
    }

    [[nodiscard]] Refrigerant blockFluid() {
        std::vector<Share> shares;
        for (const std::string& number : _components) {
            if (!_compounds[number].substance) {
                throw Error(Cause::NotCovered,
                            Message::tr("“%1” is not a known fluid.", excerpt(_compounds[number].name)));
            }
            shares.push_back({_compounds[number].substance, 1.0 / static_cast<double>(_components.size())});
        }
        if (shares.empty() || shares.size() > 2) {
            throw Error(Cause::NotCovered, Message::tr("Only pure fluids and binaries are read."));
        }
        return {shares, Basis::Mole};
    }

    void addRow() {
        const Refrigerant fluid = blockFluid();
        const auto hasPhase = [&](std::string_view name) {
            return std::count(_phases.begin(), _phases.end(), name) > 0;
        };
        for (const std::string& phase : _phases) {
            if (phase != "Liquid" && phase != "Gas" && !phase.starts_with("Fluid")) {
                throw Error(Cause::NotCovered, Message::tr("The phase “%1” is not modelled.", excerpt(phase)));
            }
        }
        MeasuredRow row{{}, {}, {}, hasPhase("Liquid") && hasPhase("Gas"), _doi};
        for (const auto& [key, field] : _fields) {
            if (field.value) {
                addField(field, *field.value, row);
            }
        }
        if (!fluid.isPure() && row.liquid.fractions.empty() && row.vapour.fractions.empty()) {
            throw Error(Cause::NotCovered, Message::tr("The shares do not make up one whole composition."));
        }
        _builder.add(fluid, row);
    }

    /// A phase label only counts where two phases coexist; otherwise the state decides.
    void addField(const Field& field, double value, MeasuredRow& row) const {
        const bool isVapour = row.isSaturated && field.phase == "Gas";
        const auto index = static_cast<std::size_t>(std::find(_components.begin(), _components.end(), field.compound) -
                                                    _components.begin());
        if ((field.name == "Mole fraction" || field.name == "Mass fraction") && index < _components.size()) {
            MeasuredRow::Shares& shares = isVapour ? row.vapour : row.liquid;
            shares.fractions[index] = value;
            shares.basis = field.name == "Mole fraction" ? Basis::Mole : Basis::Mass;
            return;
        }
        const std::optional<Property> property = field.isDirect ? propertyOf(field.name) : std::nullopt;
        const Unit* unit =
            property ? findUnit(about(*property).dimension, field.name.substr(field.name.rfind(',') + 1)) : nullptr;
        if (!property || unit == nullptr) {
            throw Error(Cause::NotCovered, Message::tr("“%1” is not a quantity that is read.", excerpt(field.name)));
        }
        const Side side = isVapour ? Side::Vapour : Side::Liquid;
        row.values.push_back(
            {*property, row.isSaturated && *property > P::Pressure ? side : Side::Either, value, unit});
    }

    void endBlock() {
        ++_block;
        if (_skippedRows > 0) {
            _builder.skip(
                Message::tr("Data set %1, %2 points: %3", _block, _skippedRows, Message::list(_reasons, " ")));
        }
        _skippedRows = 0;
        _reasons.clear();
        _fields.clear();
        _components.clear();
        _phases.clear();
    }

    const Catalogue& _catalogue;
    ImportBuilder _builder;
    bool _isThermoMl = false;
    std::string _doi, _key;
    std::map<std::string, Compound> _compounds;
    Compound _compound;
    Field _field;
    std::map<std::string, Field> _fields;
    std::vector<std::string> _components, _phases;
    std::size_t _block = 0, _skippedRows = 0;
    Messages _reasons;
};

} // namespace

Import importThermoMl(const std::string& bytes, const std::string& name, const Catalogue& catalogue) {
    ThermoMlReader reader(name, catalogue);
    walkXml(bytes, [&](const XmlElement& element) { reader.visit(element); });
    return reader.finish();
}

} // namespace dewline
