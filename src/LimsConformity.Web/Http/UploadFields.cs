namespace LimsConformity.Web;

internal static class UploadFields
{
    extension(UploadRequest)
    {
        /// <summary>
        /// From the fields <c>profile</c>, <c>saveProfile</c> and <c>correct</c>, and the table options.
        /// </summary>
        public static Outcome<UploadRequest> Read(
            TableFile file,
            Fields fields,
            Catalogue catalogue,
            Func<string, IReadOnlyList<string>> optionsOf
        ) =>
            TableProfiles
                .Read(optionsOf, fields.Text("profile"), catalogue)
                .Select(options => new UploadRequest(file, options)
                {
                    CorrectionReason = fields.Text("correct"),
                    SaveProfile = fields.Text("saveProfile"),
                })
                .Then(fields.Checked);
    }
}
