#include "lang/homework/students/identity_headings.hpp"

#include "solver/math/lists.hpp"

#include <algorithm>

namespace intrados::homework {
namespace {

constexpr const char* moodleIds =
    "ID number|Número de ID|Número de identificación|ID-Nummer|Numéro d'identification|"
    "Número de identificação|Número de identificação (ID)|Codice identificativo|ID-nummer|ID号|"
    "IDナンバー";

Headings idHeadings() {
  const std::string spellings =
      std::string("student|student id|student number|student no|SIS user id|SIS id|id|") +
      moodleIds +
      "|roll number|roll no|matriculation|matriculation number|Matrikelnummer|registration number|"
      "reg no|candidate number|user id|student id number|matric no|matric number|OrgDefinedId|"
      "university id|integration id|"
      "estudiante|alumno|número de estudiante|número de alumno|ID de estudiante|"
      "ID del estudiante|código de estudiante|matrícula|número de matrícula|"
      "Matrikelnr|Matrikel|Studenten-ID|Studierenden-ID|"
      "étudiant|numéro d'étudiant|numéro étudiant|n° étudiant|code étudiant|matricule|"
      "aluno|número de aluno|número do aluno|número de estudante|ID do aluno|"
      "studente|matricola|numero di matricola|ID studente|studentnummer|"
      "学号|學號|学生编号|学籍番号|学生番号|学生ID";
  return spellings.c_str();
}

} // namespace

std::span<const IdentityHeadings> identityHeadingTable() {
  using enum Identity::Kind;
  // Nombre, Nom and Nome head a whole name, or half of one beside the other half.
  static const std::vector<IdentityHeadings> table{
      {Id, "id", idHeadings()},
      {Name, "name",
       "name|student name|full name|names|students|nombre completo|nombre y apellidos|"
       "apellidos y nombre|nombre|vollständiger Name|nom complet|nom et prénom|nom|nome completo|"
       "nome e cognome|nome|volledige naam|naam|姓名|全名|名称|氏名|名前|フルネーム"},
      {FirstName, "first name",
       "first name|given name|forename|first|Vorname|nombres|prénom|primeiro nome|nome próprio|"
       "voornaam|名|名字"},
      {LastName, "last name",
       "last name|surname|family name|last|Nachname|Familienname|apellido(s)|apellido|"
       "nom de famille|sobrenome|apelido|último nome|cognome|achternaam|姓|姓氏"},
      {Login, "login",
       "username|login|SIS login id|login id|netid|nombre de usuario|usuario|Anmeldename|"
       "Benutzername|Nutzername|nom d'utilisateur|identificação de usuário|nome de usuário|"
       "nome de utilizador|nome utente|gebruikersnaam|用户名|使用者名稱|ユーザ名|ユーザー名"},
      {Email, "email",
       "email|email address|E-Mail-Adresse|student email|university email|mail|"
       "dirección de correo|dirección de correo electrónico|correo electrónico|correo|"
       "dirección email|adresse de courriel|adresse e-mail|adresse de messagerie|courriel|"
       "endereço de email|indirizzo email|posta elettronica|e-mailadres|电子邮件|电子邮件地址|"
       "电子邮箱|邮箱|Email地址|電子郵件|電子郵件地址|メールアドレス|メール"}};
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
      "hora de finalización|marca temporal|Fertigstellungszeit|Zeitstempel|heure de fin|"
      "horodateur|hora de conclusão|carimbo de data/hora|ora di completamento|"
      "informazioni "
      "cronologiche|tijdstempel|完成时间|时间戳记|時間戳記|完了時刻|タイムスタンプ|time";
  return headings;
}

} // namespace intrados::homework
