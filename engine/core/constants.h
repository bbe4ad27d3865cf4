#pragma once

namespace dewline {

inline constexpr double universalGasConstant = 8.314462618;                          // J/(mol K)
inline constexpr double avogadroConstant = 6.02214076e23;                            // 1/mol
inline constexpr double boltzmannConstant = universalGasConstant / avogadroConstant; // J/K
inline constexpr double standardAtmosphere = 101325;                                 // Pa
inline constexpr double zeroCelsius = 273.15;                                        // K

} // namespace dewline
