namespace SurveyFit.IO.Tables;

/// <summary>Files that stack several tables, each under a header that starts with RecordType, as ICES DATRAS writes them.</summary>
internal static class StackedTables
{
    public static Role RecordType { get; } = new("record_type", "RecordType", "RecordHeader");

    public static bool IsHeader(string firstField) => RecordType.Accepts(Role.Key(firstField));
}
