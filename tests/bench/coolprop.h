#pragma once

#include "engine/fluid/fluid.h"

#include <QLibrary>

namespace dewline {

/// CoolProp's C interface, from a shared library that is named at run time.
class CoolProp {
public:
    /// A backend of tables builds them in `tableFolder`, so that none from an earlier run is found.
    CoolProp(const QString& path, const Refrigerant& refrigerant, const char* backend = "HEOS",
             const QString& tableFolder = {});

    /// The pair is by CoolProp's name, such as "HmassP_INPUTS". False if it refuses.
    bool update(const char* pair, double first, double second);
    double output(const char* name);

private:
    template <typename Result, typename... Arguments>
    Result call(const char* function, Arguments... arguments);

    long indexOf(const char* function, const char* name);

    QLibrary _library;
    std::map<const char*, QFunctionPointer> _functions;
    std::map<const char*, long> _indices;
    long _handle = 0;
    long _error = 0;
    std::array<char, 1000> _message{};
};

} // namespace dewline
