#pragma once

#include "app/document/document.h"

#include <QTreeWidget>

namespace dewline {

/// The catalogue with each fluid's class, GWP and boiling point. Until a column is sorted, the recent and the common
/// fluids come first. Selecting a row chooses its fluid.
class FluidList : public QTreeWidget {
public:
    explicit FluidList(Document& document);

    /// Lists only those that match the text and pass the filter, whose scale is the session's.
    void narrow(const std::string& text, const Filter& filter);
    /// Null if none is listed.
    [[nodiscard]] QTreeWidgetItem* firstFluid();
    void choose(const Refrigerant& refrigerant);
    /// Puts the present fluid among the recent ones, from the next time that the list is arranged.
    void remember() const;

private:
    enum Columns { NameColumn, ClassColumn, GwpColumn, BoilingColumn };
    enum class Group { Exact, Recent, Common, Other };
    struct Entry {
        Refrigerant fluid;
        Potential gwp;
        Group group = Group::Other;
        qsizetype rank = 0;
    };

    [[nodiscard]] std::vector<Entry> wantedEntries() const;
    void sortByHeading(std::vector<Entry>& entries) const;
    void arrange();
    void addEntry(const Entry& entry);
    void findBoilingPoints();
    void follow();

    Document& _document;
    Job _job;
    std::string _text;
    Filter _filter;
    std::vector<Refrigerant> _listed;
    std::optional<std::tuple<Workspace, Units, GwpScale>> _arrangedFor;
    std::map<std::string, double> _boilingPoints; ///< By name.
    bool _isFollowing = false;
};

} // namespace dewline
