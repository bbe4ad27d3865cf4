#pragma once

#include "engine/analysis/measure.h"
#include "engine/units/unit.h"

#include <map>

namespace dewline {

/// The measured data of one file, and what in it was left out.
struct Import {
    std::vector<DataSet> sets;
    Messages skipped;
};

/// What one row of any kind of file says.
struct MeasuredRow {
    struct Value {
        Property property;
        Side side;
        double number;
        const Unit* unit;
    };
    struct Shares {
        std::map<std::size_t, double> fractions; ///< By component. One may be missing.
        Basis basis = Basis::Mole;
    };

    std::vector<Value> values;
    Shares liquid, vapour;
    bool isSaturated = false;
    std::string source;
};

/// Turns rows into measurements. Which value is an input and which is judged follows from what each row holds.
class ImportBuilder {
public:
    explicit ImportBuilder(std::string name) : _name(std::move(name)) {}

    /// Throws, with the reason, if the row makes no measurement.
    void add(const Refrigerant& fluid, const MeasuredRow& row);
    void skip(const Message& reason);
    /// Throws if there is no measurement at all.
    Import finish();

private:
    DataSet& setFor(const Refrigerant& fluid);

    std::string _name;
    Import _import;
    std::size_t _skipped = 0;
    std::map<std::pair<std::string, std::string>, std::size_t> _sourceIndices;
};

} // namespace dewline
