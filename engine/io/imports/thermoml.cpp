#include "engine/io/imports/data_import.h"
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
    bool isLimit = false; ///< In this row it has a bound in place of a value.
};

struct Compound {
    std::string name;
    SubstancePointer substance;
    int certainty = 0;                  ///< Of what the substance is known by.
    std::vector<std::string> keys = {}; ///< By any of which the data may refer to it.
};

bool isCompoundKey(const std::string& tag) {
    return tag == "nOrgNum" || tag == "nCompIndex" || tag == "nCASRNum";
}

/// The schema stores it without its hyphens.
std::string casNumber(std::string digits) {
    return digits.size() > 4 && digits.find('-') == std::string::npos
               ? digits.insert(digits.size() - 1, "-").insert(digits.size() - 4, "-")
               : digits;
}

/// The variables and constraints that are no part of the state.
bool leavesStateAlone(const std::string& name) {
    return name.starts_with("Frequency") || name.starts_with("Wavelength");
}

std::optional<Property> propertyOf(const std::string& name) {
    static const std::vector<std::pair<std::string_view, Property>> beginnings{
        {"Temperature", P::Temperature},
        {"Boiling temperature at pressure P", P::Temperature},
        {"Normal boiling temperature", P::Temperature},
        {"Compressibility factor", P::Compressibility},
        {"Joule-Thomson coefficient", P::JouleThomson},
        {"Pressure", P::Pressure},
        {"Vapor or sublimation pressure", P::Pressure},
        {"Mass density", P::Density},
        {"Amount density", P::Density},
        {"Molar density", P::Density},
        {"Specific volume", P::Volume},
        {"Molar volume", P::Volume},
        {"Speed of sound", P::SpeedOfSound},
        {"Molar heat capacity at constant pressure", P::IsobaricHeatCapacity},
        {"Specific heat capacity at constant pressure", P::IsobaricHeatCapacity},
        {"Molar heat capacity at constant volume", P::IsochoricHeatCapacity},
        {"Specific heat capacity at constant volume", P::IsochoricHeatCapacity},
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
    ThermoMlReader(const std::string& name, const Catalogue& catalogue) : _catalogue(catalogue), _builder(name, {}) {}

    void visit(const XmlElement& element) {
        const std::string& tag = element.name;
        const std::string text(trimmed(element.text));
        if (tag == "sDOI" && _doi.empty()) {
            _doi = text;
        } else if (tag == "Compound") {
            for (const std::string& key : _compound.keys) {
                _compounds[key] = _compound;
            }
            _compound = {};
        } else if (element.isInside("Compound")) {
            identify(element, text);
        } else if (isCompoundKey(tag)) {
            _field.compound = _field.compound.empty() ? tag + text : _field.compound;
        } else if (tag == "ReactionData") {
            _builder.account().remark(Message::tr("Its data on reactions is not read."));
            _field = {};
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
    void identify(const XmlElement& element, const std::string& text) {
        static const std::map<std::string, int> certainties{{"sCommonName", 1},    {"sIUPACName", 1},
                                                            {"sCASName", 1},       {"nCASRNum", 2},
                                                            {"sStandardInChI", 3}, {"sStandardInChIKey", 3}};
        const std::string& tag = element.name;
        if (element.isInside("Sample") || element.isInside("MulticomponentSubstance")) { // of other compounds
            return;
        }
        _compound.keys.insert(_compound.keys.end(), isCompoundKey(tag) ? 1 : 0, tag + text);
        if (!certainties.contains(tag)) {
            return;
        }
        const int certainty = certainties.at(tag);
        const std::string name = tag == "nCASRNum" ? casNumber(text) : text;
        const bool hasWords = _compound.name.find_first_not_of("0123456789-") != std::string::npos &&
                              !_compound.name.starts_with("InChI");
        _compound.name = _compound.name.empty() || (certainty == 1 && !hasWords) ? name : _compound.name;
        const Refrigerant* known = _catalogue.lookUp(name);
        if (certainty > _compound.certainty && known != nullptr && known->isPure()) {
            _compound.substance = known->components().front();
            _compound.certainty = certainty;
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
        } else if (tag == "PropLimit" && _fields.contains(_key)) {
            _fields[_key].isLimit = true;
        } else if (tag == "NumValues") {
            try {
                addRow();
            } catch (const Error& error) {
                leaveOut(error.message());
            }
            for (auto& [key, field] : _fields) {
                field.value = key.starts_with("constraint") ? field.value : std::nullopt;
                field.isLimit = false;
            }
        }
    }

    void leaveOut(const Message& reason) {
        constexpr std::size_t mostReasons = 8;
        const auto same = std::ranges::find(_leftOut, reason, &std::pair<Message, std::size_t>::first);
        if (same == _leftOut.end() && _leftOut.size() < mostReasons) {
            _leftOut.emplace_back(reason, 1);
        } else {
            ++(same != _leftOut.end() ? *same : _leftOut.back()).second;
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
        if (_phases.size() == 1) {
            row.phase = sideNamed(_phases[0].starts_with("Fluid") ? "" : _phases[0]);
        }
        if (!addFields(row)) {
            return;
        }
        if (!fluid.isPure() && row.liquid.fractions.empty() && row.vapour.fractions.empty()) {
            throw Error(Cause::NotCovered, Message::tr("The shares do not make up one whole composition."));
        }
        _builder.add(fluid, row);
    }

    /// False if none of its properties is read. One that is not does not cost the others.
    bool addFields(MeasuredRow& row) {
        bool hasProperty = false;
        for (const auto& [key, field] : _fields) {
            const bool isProperty = key.starts_with("nProp");
            const Message unread = Message::tr("“%1” is not a quantity that is read.", excerpt(field.name));
            if (field.isLimit) {
                leaveOut(Message::tr("A limit of “%1” is no measurement.", excerpt(field.name)));
            } else if (!field.value) {
                continue;
            } else if (addField(field, *field.value, row)) {
                hasProperty = hasProperty || isProperty;
            } else if (isProperty) {
                leaveOut(unread);
            } else if (leavesStateAlone(field.name)) {
                _builder.account().remark(
                    Message::tr("“%1” is no part of the state, and was passed over.", excerpt(field.name)));
            } else {
                throw Error(Cause::NotCovered, unread);
            }
        }
        return hasProperty;
    }

    /// False if it is not read.
    bool addField(const Field& field, double value, MeasuredRow& row) {
        const bool isBoiling =
            field.name.find("oiling temperature") != std::string::npos || field.name.starts_with("Vapor or");
        row.isSaturated = row.isSaturated || isBoiling;
        const bool isVapour = row.isSaturated && field.phase == "Gas";
        const auto isIt = [&](const std::string& key) {
            return _compounds[key].substance == _compounds[field.compound].substance;
        };
        const auto index = static_cast<std::size_t>(std::ranges::find_if(_components, isIt) - _components.begin());
        if ((field.name == "Mole fraction" || field.name == "Mass fraction") && index < _components.size() &&
            field.isDirect) {
            MeasuredRow::Shares& shares = isVapour ? row.vapour : row.liquid;
            shares.fractions[index] = value;
            shares.basis = field.name == "Mole fraction" ? Basis::Mole : Basis::Mass;
            return true;
        }
        const std::optional<Property> property = field.isDirect ? propertyOf(field.name) : std::nullopt;
        const std::size_t comma = field.name.rfind(',');
        const Unit* unit = property ? findUnit(about(*property).dimension,
                                               comma == std::string::npos ? "" : field.name.substr(comma + 1))
                                    : nullptr;
        if (!property || unit == nullptr) {
            return false;
        }
        const Side side = isVapour ? Side::Vapour : Side::Liquid;
        row.values.push_back(
            {*property, row.isSaturated && *property > P::Pressure ? side : Side::Either, value, unit});
        if (field.name.starts_with("Normal boiling")) {
            row.values.push_back({P::Pressure, Side::Either, standardAtmosphere, findUnit(Dimension::Pressure, "Pa")});
        }
        return true;
    }

    void endBlock() {
        ++_block;
        for (const auto& [reason, count] : std::exchange(_leftOut, {})) {
            _builder.account().remark(Message::tr("Data set %1, %2 points: %3", _block, count, reason));
        }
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
    std::size_t _block = 0;
    std::vector<std::pair<Message, std::size_t>> _leftOut; ///< The block's reasons, each with its count.
};

} // namespace

Import importThermoMl(const std::string& bytes, const std::string& name, const Catalogue& catalogue) {
    ThermoMlReader reader(name, catalogue);
    walkXml(bytes, [&](const XmlElement& element) { reader.visit(element); });
    return reader.finish();
}

} // namespace dewline
