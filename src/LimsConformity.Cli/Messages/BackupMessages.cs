namespace LimsConformity.Cli;

/// <summary>Why a backup is not restored.</summary>
internal static class BackupMessages
{
    public static Message BackupCutShort(string path) =>
        new(
            $"'{path}' is cut short, or is not a file that `backup` wrote; nothing was restored",
            $"plik '{path}' jest ucięty albo nie zapisało go polecenie `backup`; niczego nie odtworzono"
        );

    public static Message BackupAltered(string path, string part) =>
        new(
            $"the backup '{path}' is damaged or was altered: its part {part} is not as it was written; nothing was restored",
            $"kopia zapasowa '{path}' jest uszkodzona albo zmieniona: jej część {part} różni się od zapisanej; niczego nie odtworzono"
        );

    public static Message BackupOfLaterRelease(string unknown) =>
        new(
            $"the backup was made by a later release, for this one does not know {unknown}; upgrade LimsConformity",
            $"kopię zapasową wykonało późniejsze wydanie, bo to wydanie nie zna {unknown}; zaktualizuj LimsConformity"
        );

    public static Message BackupDoesNotFit(string name) =>
        new(
            $"what the backup holds for {name} does not fit the schema that its migrations make; nothing was restored",
            $"zawartość kopii zapasowej dla {name} nie pasuje do schematu z jej migracji; niczego nie odtworzono"
        );

    public static Message RestoreOverStore =>
        new(
            "the database already holds a store, which is never overwritten; restore into a new data folder or an empty database",
            "baza danych zawiera już zapisy, których nie wolno nadpisać; odtwórz kopię w nowym folderze danych albo w pustej bazie"
        );

    public static Message RestoreOverOtherKeys(string folder) =>
        new(
            $"'{folder}' holds older or other keys of this store than the backup does; move that folder away and restore again",
            $"folder '{folder}' zawiera starsze albo inne klucze niż kopia zapasowa; przenieś go w inne miejsce i odtwórz kopię ponownie"
        );
}
