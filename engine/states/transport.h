#pragma once

#include "engine/states/property_source.h"
#include "engine/states/surface.h"

namespace dewline {

/// Adds viscosity, conductivity and Prandtl number by entropy scaling, or a note that says why not.
/// `properties` holds the heat capacities already.
void addTransport(const Surface& surface, const PhasePoint& point, Properties& properties);

void addSurfaceTension(const Refrigerant& refrigerant, double temperature, Properties& properties);

Message transportCaveat();

} // namespace dewline
