#include "lang/homework/students/identity_headings.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

// tests/homework/data/system-headings.csv says where each heading of a system was read. Those
// marked as unconfirmed have no such source, and everyday words need none.

constexpr const char* moodleIds =
    "ID number|Número de ID|ID-Nummer|Numéro d'identification|Número de identificação|"
    "Codice identificativo|学号|學號|識別號碼|IDナンバー|"
    // Unconfirmed for a student: the packs have these for other things' numbers.
    "Número de identificação (ID)";

Headings idHeadings() {
  const std::string spellings =
      std::string("student|student id|student number|student no|SIS user id|SIS id|id|") +
      moodleIds +
      "|roll number|roll no|matriculation|matriculation number|registration number|reg no|"
      "candidate number|user id|student id number|matric no|matric number|OrgDefinedId|"
      "university id|integration id|"
      // Everyday words that a lecturer may type.
      "estudiante|alumno|número de estudiante|número de alumno|ID de estudiante|"
      "ID del estudiante|código de estudiante|matrícula|número de matrícula|"
      "número de identificación|Matrikelnummer|Matrikelnr|Matrikel|Studenten-ID|Studierenden-ID|"
      "étudiant|numéro d'étudiant|numéro étudiant|n° étudiant|code étudiant|matricule|"
      "aluno|número de aluno|número do aluno|número de estudante|ID do aluno|"
      "studente|matricola|numero di matricola|ID studente|studentnummer|"
      "学生编号|学籍番号|学生番号|学生ID|"
      // A Canvas quiz's own number for a student, so the least sure.
      "Identificador";
  return spellings.c_str();
}

constexpr const char* nameSpellings =
    "name|student name|full name|names|students|"
    // Moodle.
    "nombre completo|vollständiger Name|nom complet|nome completo|全名|完整名稱|フルネーム|"
    // Everyday words that a lecturer may type.
    "nombre y apellidos|apellidos y nombre|nom et prénom|nome e cognome|volledige naam|naam|氏名|"
    // Canvas quizzes and Moodle. The first three head a whole name, or half of one beside the
    // other half.
    "nombre|nom|nome|姓名|名稱|名前|"
    // Microsoft Forms, unconfirmed.
    "名称";

constexpr const char* firstNameSpellings = "first name|given name|forename|first|"
                                           // Moodle.
                                           "Vorname|prénom|名|名字|"
                                           // Everyday words that a lecturer may type.
                                           "nombres|primeiro nome|nome próprio|voornaam";

constexpr const char* lastNameSpellings =
    "last name|surname|family name|last|"
    // Moodle.
    "apellido(s)|Nachname|apelido|sobrenome|cognome|姓|姓氏|"
    // Everyday words that a lecturer may type.
    "apellido|Familienname|nom de famille|último nome|achternaam";

constexpr const char* loginSpellings =
    "username|login|SIS login id|login id|netid|"
    // Moodle.
    "nombre de usuario|Anmeldename|nom d'utilisateur|nome de utilizador|identificação de usuário|"
    "用户名|帳號|ユーザ名|"
    // Everyday words that a lecturer may type.
    "usuario|Benutzername|Nutzername|nome de usuário|nome utente|gebruikersnaam|使用者名稱|"
    "ユーザー名";

constexpr const char* emailSpellings =
    "email|email address|student email|university email|mail|"
    // Moodle.
    "dirección de correo|dirección email|E-Mail-Adresse|adresse de courriel|endereço de email|"
    "indirizzo email|Email地址|電子郵件|メールアドレス|"
    // Microsoft Forms.
    "メール|"
    // Google Forms and Microsoft Forms, unconfirmed.
    "dirección de correo electrónico|correo electrónico|adresse e-mail|adresse de messagerie|"
    "e-mailadres|电子邮件|电子邮件地址|電子郵件地址|"
    // Everyday words that a lecturer may type.
    "correo|courriel|posta elettronica|电子邮箱|邮箱|電子郵件信箱";

} // namespace

std::span<const IdentityHeadings> identityHeadingTable() {
  using enum Identity::Kind;
  static const std::vector<IdentityHeadings> table{{Id, "id", idHeadings()},
                                                   {Name, "name", nameSpellings},
                                                   {FirstName, "first name", firstNameSpellings},
                                                   {LastName, "last name", lastNameSpellings},
                                                   {Login, "login", loginSpellings},
                                                   {Email, "email", emailSpellings}};
  return table;
}

const IdentityHeadings& headingsOf(Identity::Kind kind) {
  return *std::ranges::find(identityHeadingTable(), kind, &IdentityHeadings::kind);
}

std::vector<Headings> identityHeadings() {
  return mapped(identityHeadingTable(), &IdentityHeadings::headings);
}

const Headings& moodleIdHeadings() {
  static const Headings headings = moodleIds;
  return headings;
}

const Headings& timeHeadings() {
  static const Headings headings =
      "completion time|timestamp|submitted|submitted at|submitted on|date submitted|"
      // Google Forms.
      "marca temporal|Zeitstempel|horodateur|carimbo de data/hora|informazioni cronologiche|"
      "时间戳记|タイムスタンプ|"
      // Microsoft Forms.
      "完了時刻|"
      // Google Forms and Microsoft Forms, unconfirmed.
      "tijdstempel|時間戳記|hora de finalización|Fertigstellungszeit|heure de fin|"
      "hora de conclusão|ora di completamento|完成时间|完成時間|"
      // Canvas quizzes.
      "entregado|abgegeben|envoyé|enviada|inviato|已提交|提出済み|"
      // An everyday word that a lecturer may type.
      "time";
  return headings;
}

} // namespace intrados::homework
