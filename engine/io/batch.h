#pragma once

#include "engine/core/work.h"
#include "engine/io/table_writers.h"
#include "engine/io/tabular/headings.h"
#include "engine/io/tabular/raw_table.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"

namespace dewline {

struct BatchOptions {
    /// For rows that do not name their own.
    std::optional<Refrigerant> fluid = {};
    ModelChoice model = {};
    std::optional<ReferenceState> reference = {};
    std::vector<std::string> given = {}; ///< None, or two quantities or columns.
    Basis basis = Basis::Mass;
    Units units = Units();
    /// A model column may name these, but no file: reading a table must not open others.
    std::vector<ModelChoice> ownModels = {};
};

struct BatchRow {
    RawRow raw;
    SourcePointer source;
    std::vector<Input> inputs;
    std::optional<Properties> state;
    Message error; ///< It names the row, and the column if one is at fault.
};

/// A table of states to look up. A row that fails holds its error, and the others still come.
class Batch {
public:
    /// Throws if no row could work: a column has no unit, or nothing names a fluid.
    Batch(const RawTable& table, const Catalogue& catalogue, BatchOptions options);

    /// Computes `rows`, whose raw parts are filled in. It may be called from several threads.
    void compute(std::vector<BatchRow>& rows) const;

    [[nodiscard]] bool namesFluids() const {
        return _labels.contains(ColumnMeaning::Role::Fluid) || _labels.contains(ColumnMeaning::Role::Composition);
    }
    /// Of all but the rows, each of which is in the results.
    [[nodiscard]] const Account& account() const { return _account; }
    /// The user's other columns, then the results.
    [[nodiscard]] Table emptyTable() const;
    [[nodiscard]] std::vector<Cell> cells(const BatchRow& row) const;
    void writeJson(JsonWriter& json, const BatchRow& row) const;

private:
    using Role = ColumnMeaning::Role;

    [[nodiscard]] bool isSetting(std::size_t column, const ColumnMeaning& meaning) const;
    void assignColumns();
    /// Passes a column through to the output, under a heading that no other has.
    void carry(std::size_t column, const ColumnMeaning& meaning);
    [[nodiscard]] Cell carried(const RawRow& row, std::size_t column) const;
    [[nodiscard]] const std::string& label(const RawRow& row, Role role) const;
    [[nodiscard]] ModelChoice modelNamed(const std::string& model) const;
    [[nodiscard]] SourcePointer sourceFor(const RawRow& row) const;
    void readInputs(BatchRow& row) const;

    const RawTable& _table;
    const Catalogue& _catalogue;
    BatchOptions _options;
    Account _account;
    std::map<std::size_t, ColumnMeaning> _stateColumns;
    const Unit* _atmosphereUnit = nullptr;
    std::vector<std::pair<std::size_t, std::string>> _carried; ///< With the heading that each gets.
    std::map<Role, std::size_t> _labels;
    std::vector<DecimalSign> _signs;
};

} // namespace dewline
