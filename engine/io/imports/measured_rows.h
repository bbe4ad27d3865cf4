#pragma once

#include "engine/analysis/measure.h"
#include "engine/io/tabular/account.h"
#include "engine/units/units.h"

#include <map>

namespace dewline {

/// The measured data of one file, and what in it was left out.
struct Import {
    std::vector<DataSet> sets;
    Account account;
};

/// What a file's numbers count from, where it does not say.
struct ImportZeros {
    double atmosphere = standardAtmosphere;
    std::optional<ReferenceState> reference = {};
};

/// What one row of any kind of file says.
struct MeasuredRow {
    struct Value {
        Property property;
        Side side;
        double number;
        const Unit* unit;
        bool isSaturated = false;
    };
    struct Shares {
        std::map<std::size_t, double> fractions; ///< By component. One may be missing.
        Basis basis = Basis::Mole;
    };

    std::vector<Value> values;
    Shares liquid, vapour;
    bool isSaturated = false;
    std::string source;
    Side phase = Side::Either;     ///< Of values that name none. It only decides near saturation.
    bool areSharesOverall = false; ///< If not, those of one phase do not hold for the other.
    ImportZeros zeros = {};
};

/// Turns rows into measurements. Which value is an input and which is judged follows from what each row holds.
class ImportBuilder {
public:
    ImportBuilder(std::string name, Account account) : _name(std::move(name)), _import{{}, std::move(account)} {}

    /// Throws, with the reason, if the row makes no measurement.
    void add(const Refrigerant& fluid, const MeasuredRow& row);
    [[nodiscard]] Account& account() { return _import.account; }
    /// Throws if there is no measurement at all.
    Import finish();

private:
    std::size_t setFor(const Refrigerant& fluid, std::optional<ReferenceState> reference);

    std::string _name;
    Import _import;
    std::map<std::pair<std::size_t, std::string>, std::size_t> _sourceIndices;
};

} // namespace dewline
