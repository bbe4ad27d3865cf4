#include "engine/cycles/plant_results.h"

namespace dewline {
namespace {

template <auto Member>
std::optional<double> ofPlant(const Plant& plant, std::size_t /*circuit*/) {
    return plant.*Member;
}

template <auto Member>
std::optional<double> ofCircuit(const Plant& plant, std::size_t circuit) {
    return plant.circuits.at(circuit).*Member;
}

} // namespace

const std::vector<PlantResult>& plantResults() {
    using Scope = PlantResult::Scope;
    static const std::vector<PlantResult> results{
        {"cop", Message::tr("COP, cooling"), Dimension::None, Scope::Plant, ofPlant<&Plant::cop>},
        {"cop_heating", Message::tr("COP, heating"), Dimension::None, Scope::Plant, ofPlant<&Plant::heatingCop>},
        {"capacity", Message::tr("Cooling capacity"), Dimension::Heat, Scope::Plant, ofPlant<&Plant::capacity>},
        {"power", Message::tr("Compressor power"), Dimension::Power, Scope::Plant, ofPlant<&Plant::power>},
        {"mass_flow", Message::tr("Mass flow"), Dimension::MassFlow, Scope::LowSide,
         ofCircuit<&CircuitFigures::massFlow>},
        {"T_discharge", Message::tr("Discharge temperature"), Dimension::Temperature, Scope::HighSide,
         ofCircuit<&CircuitFigures::dischargeTemperature>},
        {"pressure_ratio", Message::tr("Pressure ratio"), Dimension::None, Scope::LowSide,
         ofCircuit<&CircuitFigures::pressureRatio>},
        {"p_low", Message::tr("Low pressure"), Dimension::Pressure, Scope::LowSide,
         ofCircuit<&CircuitFigures::lowPressure>},
        {"p_middle", Message::tr("Middle pressure"), Dimension::Pressure, Scope::LowSide,
         ofCircuit<&CircuitFigures::middlePressure>},
        {"p_high", Message::tr("High pressure"), Dimension::Pressure, Scope::HighSide,
         ofCircuit<&CircuitFigures::highPressure>},
        {"T_dew_low", Message::tr("Evaporating, dew point"), Dimension::Temperature, Scope::LowSide,
         ofCircuit<&CircuitFigures::lowDewPoint>},
        {"T_dew_high", Message::tr("Condensing, dew point"), Dimension::Temperature, Scope::HighSide,
         ofCircuit<&CircuitFigures::highDewPoint>},
        {"T_bubble_high", Message::tr("Condensing, bubble point"), Dimension::Temperature, Scope::HighSide,
         ofCircuit<&CircuitFigures::highBubblePoint>},
        {"entrainment", Message::tr("Entrainment ratio"), Dimension::None, Scope::Plant, ofPlant<&Plant::entrainment>},
        {"heating_capacity", Message::tr("Heating capacity"), Dimension::Heat, Scope::Plant,
         ofPlant<&Plant::heatingCapacity>},
        {"desuperheater_heat", Message::tr("Desuperheater heat"), Dimension::Heat, Scope::Plant,
         ofPlant<&Plant::desuperheaterHeat>},
        {"carnot_fraction", Message::tr("Fraction of Carnot"), Dimension::Fraction, Scope::Plant,
         ofPlant<&Plant::carnotFraction>},
        {"lorenz_fraction", Message::tr("Fraction of Lorenz"), Dimension::Fraction, Scope::Plant,
         ofPlant<&Plant::lorenzFraction>},
        {"volumetric_capacity", Message::tr("Volumetric capacity"), Dimension::VolumetricCapacity, Scope::LowSide,
         ofCircuit<&CircuitFigures::volumetricCapacity>},
        {"refrigerating_effect", Message::tr("Refrigerating effect"), Dimension::Energy, Scope::LowSide,
         ofCircuit<&CircuitFigures::refrigeratingEffect>},
        {"suction_volume_flow", Message::tr("Suction volume flow"), Dimension::VolumeFlow, Scope::LowSide,
         ofCircuit<&CircuitFigures::suctionVolumeFlow>},
        {"superheat", Message::tr("Superheat"), Dimension::TemperatureDifference, Scope::LowSide,
         ofCircuit<&CircuitFigures::superheat>},
        {"subcooling", Message::tr("Subcooling"), Dimension::TemperatureDifference, Scope::HighSide,
         ofCircuit<&CircuitFigures::subcooling>},
        {"eta", Message::tr("Isentropic efficiency"), Dimension::Fraction, Scope::LowSide,
         ofCircuit<&CircuitFigures::efficiency>},
        {"glide_evaporator", Message::tr("Evaporator glide"), Dimension::TemperatureDifference, Scope::LowSide,
         ofCircuit<&CircuitFigures::evaporatorGlide>},
        {"glide_condenser", Message::tr("Condenser glide"), Dimension::TemperatureDifference, Scope::HighSide,
         ofCircuit<&CircuitFigures::condenserGlide>},
    };
    return results;
}

const PlantResult& plantResult(std::string_view key) {
    return entryByKey(plantResults(), key);
}

} // namespace dewline
