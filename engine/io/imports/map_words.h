#pragma once

#include "engine/io/imports/map_draft.h"
#include "engine/refrigerants/catalogue.h"

namespace dewline {

/// "C4_S2", "W0" or "Coefficient 7".
struct CoefficientName {
    std::string letter;
    int number;
    bool isOfDischarge; ///< Its heading says that its term is D alone.
};

std::optional<CoefficientName> coefficientNamed(std::string_view text);
/// The index in mapQuantityKeys of what "Cooling capacity [kW]" or "m" names.
std::optional<std::size_t> quantityNamed(std::string_view text);
/// The unit at the end of such a name. Null if there is none.
const Unit* unitOfQuantity(std::string_view text, std::size_t quantity);
/// "Rated superheat [K]" is "rated_superheat_k".
std::string keyOfHeading(std::string_view heading);

bool isMapFact(std::string_view heading);
/// Takes what a heading and its value say of the compressor. False if they say nothing that is understood.
bool takeMapFact(std::string_view heading, const std::string& value, MapDraft& draft, const Catalogue& catalogue);

} // namespace dewline
