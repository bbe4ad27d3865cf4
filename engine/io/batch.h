#pragma once

#include "engine/core/work.h"
#include "engine/io/headings.h"
#include "engine/io/raw_table.h"
#include "engine/io/table_writers.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"

namespace dewline {

struct BatchOptions {
    /// For rows that do not name their own.
    std::optional<Refrigerant> fluid;
    ModelChoice model;
    std::optional<ReferenceState> reference;
    std::optional<std::pair<Property, Property>> given;
    Basis basis = Basis::Mass;
    Units units = Units();
    /// Turns the name in a model column into a model.
    std::function<ModelChoice(const std::string&)> findModel = ModelChoice::fromKey;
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

    [[nodiscard]] bool namesFluids() const { return _labels.contains(ColumnMeaning::Role::Fluid); }
    /// The user's other columns, then the results.
    [[nodiscard]] std::vector<Column> columns() const;
    [[nodiscard]] std::vector<Cell> cells(const BatchRow& row) const;
    void writeJson(JsonWriter& json, const BatchRow& row) const;

    /// Reads the two names of "T,p".
    static std::pair<Property, Property> readPair(std::string_view text);

private:
    using Role = ColumnMeaning::Role;

    void assignColumns();
    /// Passes a column through to the output, under a heading that no other has.
    void carry(std::size_t column);
    /// Returns why a column of internal energy cannot serve, if so.
    std::optional<Message> assignEnergyColumn();
    [[nodiscard]] std::string label(const RawRow& row, Role role) const;
    [[nodiscard]] ModelChoice modelFor(const RawRow& row) const;
    [[nodiscard]] SourcePointer sourceFor(const RawRow& row) const;
    void readInputs(BatchRow& row) const;

    const RawTable& _table;
    const Catalogue& _catalogue;
    BatchOptions _options;
    std::vector<ColumnMeaning> _meanings;
    std::vector<std::size_t> _stateColumns;
    std::vector<std::pair<std::size_t, std::string>> _carried; ///< With the heading that each gets.
    std::map<Role, std::size_t> _labels;
    std::vector<DecimalSign> _signs;
};

} // namespace dewline
