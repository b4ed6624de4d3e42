using HeatGraph.Disclosures;
using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Contracts;

/// <summary>Changes one contract or customer: loads it, applies one action, checks the result and stores the difference.</summary>
internal sealed class ContractEditor(DataChanges changes)
{
    /// <summary>Starts a contract, and its customer if they are new. A known customer keeps their address if the contract names none.</summary>
    public Task<Outcome<ContractEdit>> CreateAsync(Contract contract, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"contract/{contract.Number}", (write, review) => AddAsync(write, review, contract), cancellation);

    /// <summary>Ends a contract and, where someone moves in, starts theirs; both or neither.</summary>
    /// <param name="move">Gives the old contract as it is to be, and the new one.</param>
    public Task<Outcome<ContractEdit>> MoveAsync(
        string number, Func<Contract, (Contract Ended, Contract? Begun)> move, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"contract/{number}", async (write, review) =>
        {
            var before = await write.Db.ContractAsync(number, cancellation);
            var (ended, begun) = move(before);
            var edit = await SaveAsync(write, before, ended);
            if (ended.Customer.Address is null || ended.Customer.Address == ended.SupplyAddress)
            {
                review.Remark(new Message("MOVE_WITHOUT_ADDRESS"));
            }

            return begun is null ? edit : edit + await AddAsync(write, review, begun);
        }, cancellation);

    public Task<Outcome<ContractEdit>> ChangeAsync(
        string number, Func<Write, Contract, Task<Contract>> action, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"contract/{number}", async (write, review) =>
        {
            var before = await write.Db.ContractAsync(number, cancellation);
            var after = await action(write, before);
            var edit = await SaveAsync(write, before, after);
            if (after.Customer.Number != before.Customer.Number)
            {
                await ReleaseCustomerAsync(write, review, before);
                await WarnOfTwinAsync(review, after.Customer.Number, write.Db.Customers.Select(row => row.Number), cancellation);
            }

            return edit;
        }, cancellation);

    /// <summary>Takes away a contract that should never have been entered, and its customer if they have no other.</summary>
    public Task<Outcome<string>> WithdrawAsync(string number, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"contract/{number}", async write =>
        {
            var contract = await write.Db.ContractAsync(number, cancellation);
            if (await write.Db.CurrentDocuments().FirstOrDefaultAsync(row => row.ContractNumber == number, cancellation) is { } final)
            {
                var text = new Message("CONTRACT_HAS_FINAL_DOCUMENT", new { contract = number, title = final.Title });
                throw new RefusalException(ErrorCode.Conflict, text, new(Field: "contract"));
            }

            await write.WithdrawAsync([contract]);
            await write.WithdrawCustomersWithoutContractAsync([contract.Customer.Number]);
            return number;
        }, cancellation);

    public Task<Outcome<Customer>> UpdateCustomerAsync(
        string number, Func<Customer, Customer> update, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"customer/{number}", async write =>
        {
            if (await FindCustomerAsync(write, number) is not { } known)
            {
                throw new RefusalException(ErrorCode.NotFound, new Message("CUSTOMER_NOT_FOUND"), new(Field: "customer"));
            }

            var customer = update(known);
            RefusalException.ThrowIfAny(ContractRules.Problems(customer));
            await write.SaveAsync([customer]);
            return customer;
        }, cancellation);

    private static async Task<ContractEdit> AddAsync(Write write, ChangeReview review, Contract contract)
    {
        if ((await write.Db.ContractsAsync([contract.Number], write.Cancellation)).Count > 0)
        {
            var taken = new Message("CONTRACT_NUMBER_TAKEN", new { number = contract.Number });
            throw new RefusalException(ErrorCode.Conflict, taken, new(Field: "number"));
        }

        var known = await FindCustomerAsync(write, contract.Customer.Number);
        var customer = known is null ? contract.Customer : Reconcile(contract.Customer, known);
        await WarnOfTwinAsync(review, contract.Number, write.Db.Contracts.Select(row => row.Number), write.Cancellation);
        if (known is null)
        {
            await WarnOfTwinAsync(review, customer.Number, write.Db.Customers.Select(row => row.Number), write.Cancellation);
        }

        return await SaveAsync(write, before: null, contract with { Customer = customer });
    }

    private static async Task WarnOfTwinAsync(ChangeReview review, string number, IQueryable<string> others, CancellationToken cancellation)
    {
        if (await NearTwins.FindAsync(number, others, cancellation) is { } twin)
        {
            review.Remark(new Message("NUMBER_HAS_TWIN", new { number, twin }));
        }
    }

    /// <summary>The customer that a contract is to have: a new one as given, or the stored one, if that is who is meant.</summary>
    public static async Task<Customer> CustomerAsync(Write write, Customer given) =>
        await FindCustomerAsync(write, given.Number) is { } known ? Reconcile(given, known) : given;

    /// <summary>Issued documents stay with the customer whom they name.</summary>
    private static async Task ReleaseCustomerAsync(Write write, ChangeReview review, Contract before)
    {
        var customer = before.Customer.Number;
        await write.WithdrawCustomersWithoutContractAsync([customer]);
        var count = await write.Db.CurrentDocuments()
            .CountAsync(row => row.ContractNumber == before.Number && row.CustomerNumber == customer, write.Cancellation);
        if (count > 0)
        {
            review.Remark(new Message("DOCUMENTS_OF_OTHER_CUSTOMER", new { count, customer }));
        }
    }

    private static async Task<Customer?> FindCustomerAsync(Write write, string number) =>
        (await write.Db.CustomersAsync([number], write.Cancellation)).GetValueOrDefault(number);

    /// <summary>Name and address must agree, because a mistyped number would otherwise show the contract to a stranger.</summary>
    private static Customer Reconcile(Customer given, Customer known)
    {
        static Customer Completed(Customer one, Customer other) =>
            one with { Address = one.Address ?? other.Address, Email = one.Email ?? other.Email, Channel = one.Channel ?? other.Channel };

        var customer = Completed(given, known);
        if (customer != Completed(known, given))
        {
            var differs = new Message("CUSTOMER_STORED_DIFFERENTLY", new { number = known.Number });
            throw new RefusalException(ErrorCode.Conflict, differs, new(Field: "customerNumber"));
        }

        return customer;
    }

    private static Task<ContractEdit> SaveAsync(Write write, Contract? before, Contract after)
    {
        after.Checked(write.Book.Network(after.Network).Network).RefuseFutureReadings(German.Today(write.Now), before);
        return write.SaveAsync([(before, after)]);
    }
}
