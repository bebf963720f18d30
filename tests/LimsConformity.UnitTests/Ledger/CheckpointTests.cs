namespace LimsConformity.UnitTests;

public sealed class CheckpointTests
{
    private const string Origin = "example.org/ledger";

    private static readonly SigningKey Key = SigningKey.Generate(Origin);

    [Fact]
    public void Another_logs_checkpoints_verify_under_its_key_alone()
    {
        string folder = Repository.Outside("checkpoints");
        VerifierKey key = VerifierKey.Parse(File.ReadAllText(Path.Combine(folder, "verifier-key.txt")))!;

        Assert.All(Enumerable.Range(0, 16), size =>
        {
            Checkpoint checkpoint = Checkpoint.Parse(File.ReadAllText(Path.Combine(folder, $"checkpoint.{size}")))!;

            Assert.Equal((key.Name, size), (checkpoint.Origin, checkpoint.Size));
            Assert.True(checkpoint.Note.IsSignedBy([key]));
            Assert.False(checkpoint.Note.IsSignedBy([SigningKey.Generate(key.Name).Verifier]));
        });
    }

    [Fact]
    public void No_character_of_a_checkpoint_changes_unnoticed()
    {
        string text = Sign(Key).Text;

        Assert.True(Holds(text));
        Assert.All(Enumerable.Range(0, text.Length), at =>
            Assert.False(Holds(text[..at] + (char)(text[at] ^ 1) + text[(at + 1)..]))
        );

        static bool Holds(string note) => Checkpoint.Parse(note)?.Note.IsSignedBy([Key.Verifier]) == true;
    }

    [Fact]
    public void Keys_survive_their_text_form_and_either_of_two_signatures_is_enough()
    {
        SigningKey other = SigningKey.Generate(Origin);

        Checkpoint checkpoint = Sign(SigningKey.Parse(Key.Export())!, other);

        Assert.True(checkpoint.Note.IsSignedBy([VerifierKey.Parse(Key.Verifier.ToString())!]));
        Assert.True(checkpoint.Note.IsSignedBy([other.Verifier]));
        Assert.False(checkpoint.Note.IsSignedBy([]));
        Assert.Null(VerifierKey.Parse("x" + Key.Verifier));
        Assert.Null(VerifierKey.Parse(Key.Export()));
    }

    [Fact]
    public void A_checkpoint_that_went_through_an_editor_is_still_read()
    {
        string text = Sign(Key).Text;

        Assert.Equal(text, Checkpoint.ReadKept($"\uFEFF{text.ReplaceLineEndings("\r\n")}\r\n").Value.Text);
    }

    private static Checkpoint Sign(params SigningKey[] keys) =>
        Checkpoint.Sign(Origin, new(1, [MerkleTree.LeafHash([])]), keys);
}
