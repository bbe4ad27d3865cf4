#pragma once

#include "app/dialogs/dialogs.h"
#include "app/widgets/notice.h"
#include "engine/io/tabular/raw_table.h"

class QComboBox;
class QHBoxLayout;
class QPlainTextEdit;

namespace dewline {

/// A dialog on a user's table. It reads the file, offers its sheets and encodings, and gives the account of it.
class TableDialog : public QDialog {
protected:
    /// A table, or else the text of an XML file.
    struct Loaded {
        std::shared_ptr<const RawTable> table;
        std::shared_ptr<const std::string> xml;
    };

    TableDialog(Document& document, std::string name, QWidget* parent);

    /// Lays the dialog out around `body`, and begins to read.
    void begin(QWidget* body, const QString& acceptText, FileReader read, Recogniser isKnownHeading);
    /// After each reading: the first, and those with another sheet or encoding.
    virtual void load() = 0;
    virtual void use() = 0;
    [[nodiscard]] virtual bool takesXml() const { return false; }

    /// In the top row, with its label.
    void addSetting(const QString& name, const QString& label, QWidget* field);
    void showSetting(QWidget* field, bool isShown);
    /// With neither lines nor an error, it says that it is computing. The button is on if `isReady`.
    void report(const Messages& lines, const std::optional<Error>& error, bool isReady);

    [[nodiscard]] Document& document() const { return _document; }
    [[nodiscard]] const std::string& name() const { return _name; }
    [[nodiscard]] const Loaded& loaded() const { return _loaded; }
    [[nodiscard]] Job& job() { return _job; }

private:
    struct File {
        std::shared_ptr<const std::string> bytes;
        std::vector<std::string> sheets;
        bool isUtf8;
    };

    void offerChoices(const File& file);
    void parse();

    Document& _document;
    std::string _name;
    Recogniser _isKnownHeading;
    std::shared_ptr<const std::string> _bytes;
    Loaded _loaded;
    QHBoxLayout* _settings;
    std::map<QWidget*, QWidget*> _labels;
    QComboBox* _sheet;
    QComboBox* _encoding;
    QWidget* _body = nullptr;
    Notice* _error;
    QPlainTextEdit* _summary;
    QPushButton* _accept = nullptr;
    Job _job;
};

} // namespace dewline
